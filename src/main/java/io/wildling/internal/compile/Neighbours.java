package io.wildling.internal.compile;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.compile.Compilation.Parts;
import io.wildling.internal.detect.Detector;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Prior;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.model.csv.Profile;
import io.wildling.internal.model.csv.Row;
import io.wildling.internal.tag.LanguageInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;

/**
 * Chooses what a model that is cut to some languages must still know of the others. To a model that
 * has only Russian, Bulgarian is excellent Russian; a sketch of Bulgarian is enough to doubt it.
 *
 * <p>The held-out lines of each language that is left out are shown to a model of those that are
 * kept. How often they fool it, times the language's importance, is its <i>danger</i>: the harm of
 * the sure and wrong answers that it would cause. The most dangerous become neighbours.
 */
final class Neighbours {
  /**
   * The neighbours cover this share of all danger. The rest is spread over hundreds of languages.
   */
  private static final double COVERED_DANGER = 0.92;

  /**
   * A line fools the model by its confidence to this power: a reliable answer counts two thirds or
   * more, and a toss-up next to nothing. Unlike a threshold, it needs few lines.
   */
  private static final int FOOLING_POWER = 4;

  /**
   * A neighbour that always fools the model gets this share of its usual importance for bytes. It
   * has only to win whole sentences, which takes far less than to be right on a word or two.
   */
  private static final double FULL_SHARE = 0.04;

  /**
   * A sketch has so many words, whatever the budget. Rarer ones are mostly names and loans, and
   * listing them would keep the model's own languages from spelling them.
   */
  private static final int SKETCH_WORDS = 1000;

  private static final int SKETCH_GRAMS = 2000;

  /** A language without held-out lines is tried on one line of so many of its words. */
  private static final int STAND_IN_WORDS = 10;

  /** A neighbour's first words and grams, and the share of its usual importance that it gets. */
  record Neighbour(Profile sketch, double share) {}

  private record Suspect(LanguageInfo language, double fooling, double danger) {}

  private final CsvModel csv;
  private final Prior prior;

  Neighbours(CsvModel csv) {
    this.csv = csv;
    this.prior = new Prior(csv.languages(), Tuning.DEFAULT);
  }

  /**
   * The neighbours of these classes, most dangerous first. {@code progress} is told how many of the
   * other languages have been tried.
   */
  List<Neighbour> of(List<LanguageInfo> kept, IntConsumer progress) throws IOException {
    if (kept.size() == csv.languages().size()) {
      return List.of();
    }
    progress.accept(0);
    List<Neighbour> neighbours = new ArrayList<>();
    for (Suspect suspect : mostDangerous(suspects(kept, progress))) {
      ifReadable(() -> sketch(suspect.language().asNeighbour()))
          .ifPresent(
              sketch -> neighbours.add(new Neighbour(sketch, FULL_SHARE * suspect.fooling())));
    }
    return neighbours;
  }

  private List<Suspect> suspects(List<LanguageInfo> kept, IntConsumer progress) throws IOException {
    Detector alone = new Detector(sketchedModel(kept), Options.DEFAULT, Tuning.DEFAULT);
    Set<LanguageInfo> isKept = Set.copyOf(kept);
    List<Suspect> suspects = new ArrayList<>();
    for (int place = 0; place < csv.languages().size(); place++) {
      LanguageInfo language = csv.languages().get(place);
      if (!isKept.contains(language)) {
        double fooling = fooling(alone, ifReadable(() -> lines(language)).orElse(List.of()));
        suspects.add(new Suspect(language, fooling, fooling * prior.importance(place)));
        progress.accept(suspects.size());
      }
    }
    return suspects;
  }

  private static double fooling(Detector detector, List<String> lines) {
    return lines.stream()
        .mapToDouble(line -> StrictMath.pow(detector.guess(line).confidence(), FOOLING_POWER))
        .average()
        .orElse(0);
  }

  private static List<Suspect> mostDangerous(List<Suspect> suspects) {
    List<Suspect> ranked =
        suspects.stream().sorted(Comparator.comparingDouble(Suspect::danger).reversed()).toList();
    double wanted = COVERED_DANGER * ranked.stream().mapToDouble(Suspect::danger).sum();
    int count = 0;
    for (double covered = 0; covered < wanted; count++) {
      covered += ranked.get(count).danger();
    }
    return ranked.subList(0, count);
  }

  /** The same languages fool a model at any size, so a small one that is quickly made will do. */
  private Model sketchedModel(List<LanguageInfo> kept) throws IOException {
    Cut whole = new Cut(kept.size(), Cut.ALL, Cut.ALL, Parts.BOTH, false);
    return RatedModel.read(kept, this::sketch, csv.tokenizer())
        .assemble(whole, Compilation.DEFAULT_GUARD);
  }

  private Profile sketch(LanguageInfo language) throws IOException {
    return new Profile(
        language,
        csv.readWords(language, SKETCH_WORDS),
        csv.readGrams(language, SKETCH_GRAMS),
        List.of());
  }

  private List<String> lines(LanguageInfo language) throws IOException {
    List<String> heldOut = csv.readHeldOut(language);
    if (!heldOut.isEmpty()) {
      return heldOut;
    }
    List<String> words = csv.readWords(language, STAND_IN_WORDS).stream().map(Row::key).toList();
    return List.of(String.join(" ", words));
  }

  private interface Reading<T> {
    T read() throws IOException;
  }

  /** A language that the caller left out must not fail the cut: its files may be why it was. */
  private static <T> Optional<T> ifReadable(Reading<T> reading) {
    try {
      return Optional.of(reading.read());
    } catch (IOException leftOut) {
      return Optional.empty();
    }
  }
}
