package io.wildling.internal.train;

import io.wildling.internal.model.csv.Catalogue;
import io.wildling.internal.model.csv.Profile;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.Subtags;
import io.wildling.internal.text.Ideographs;
import io.wildling.internal.text.PlainSpelling;
import io.wildling.internal.text.Scripts;
import io.wildling.internal.train.count.Counter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Trains one language from its own text alone. The result depends on what was added, never on the
 * order or the thread.
 */
public final class LanguageTrainer {
  /** As a word limit: a quarter of the vocabulary, within the bounds below. */
  public static final int BY_VOCABULARY = 0;

  private static final int MIN_WORDS = 13_000;
  private static final int MAX_WORDS = 60_000;
  private static final int MAX_GRAMS = 11_000;

  /** The share of a language's text that is taken to be typed without diacritics. */
  private static final double PLAIN_SHARE = 0.03;

  private static final int THIN_VOCABULARY = 1000;
  private static final double NOTABLE_SCRIPT_SHARE = 0.1;
  private static final double NOTABLE_DUPLICATES = 0.3;

  private final String tag;
  private final Supplier<Counter> counters;
  private final Map<String, Source> sources = new HashMap<>();
  private final HeldOut heldOut = new HeldOut();
  private final PairCounts pairs = new PairCounts();

  /**
   * A trained language.
   *
   * @param sourceWeight the mean weight of its sources, each counted by its distinct words
   * @param thinData a warning if the text is too little to learn a language from
   * @param oddData warnings of repeated lines and mixed scripts
   */
  public record Outcome(
      Profile profile, double sourceWeight, Optional<String> thinData, List<String> oddData) {
    public List<String> warnings() {
      return Stream.concat(thinData.stream(), oddData.stream()).toList();
    }
  }

  public LanguageTrainer(String tag, Supplier<Counter> counters) {
    this.tag = tag;
    this.counters = counters;
  }

  public void addLine(String sourceName, double weight, List<String> words) {
    addLine(sourceName, weight, words, 1);
  }

  public synchronized void addLine(
      String sourceName, double weight, List<String> words, long copies) {
    pairs.addLine(words, copies);
    addHeldLine(sourceName, weight, words, copies);
  }

  /** Adds a line that another trainer has held out. Its words may have lost their order. */
  public synchronized void addHeldLine(
      String sourceName, double weight, List<String> words, long copies) {
    Source source = source(sourceName, weight, false);
    if (!words.isEmpty() && !heldOut.take(source, words, copies)) {
      words.forEach(word -> source.add(word, copies));
    }
  }

  /** Adds a word or a pair of ideographs that another trainer has counted in running text. */
  public synchronized void addWord(String sourceName, double weight, String word, long count) {
    if (Ideographs.are(word, 2)) {
      pairs.add(word, count);
    } else {
      source(sourceName, weight, false).add(word, count);
    }
  }

  /**
   * Hands over what a trainer of one text source has, for {@link #addWord} and {@link
   * #addHeldLine}. The lines that are held out overall are among those that some part held out, so
   * merging is exact.
   */
  public synchronized void export(
      ObjLongConsumer<String> words, ObjLongConsumer<String> heldLines) {
    sources.values().forEach(source -> source.counts.forEach(words));
    pairs.forEach(words);
    heldOut.forEach(heldLines);
  }

  public synchronized void addCount(
      String sourceName, double weight, List<String> words, long count) {
    Source source = source(sourceName, weight, true);
    words.forEach(word -> source.add(word, count));
    // The scales of lists differ, so each entry counts as one sighting.
    pairs.addLine(words, 1);
  }

  /** Makes the profile and lets go of the counts; {@code known} lends its name and speakers. */
  public synchronized Outcome finish(Optional<LanguageInfo> known, int maxWords)
      throws IOException {
    double duplicates = heldOut.duplicateShare();
    List<String> heldLines = heldOut.finish();
    Mixture mixture = new Mixture(sources.values());
    if (mixture.mainScript() == Scripts.NONE) {
      throw new BadInputException("the text for " + tag + " holds no words");
    }
    long usualLimit = Math.min(MAX_WORDS, Math.max(MIN_WORDS, mixture.vocabulary() / 4));
    int wordLimit = maxWords == BY_VOCABULARY ? (int) usualLimit : maxWords;
    WordSelector words = new WordSelector(wordLimit);
    Counter gramCounts = counters.get();
    GramSelector grams = new GramSelector(gramCounts);
    mixture.forEach(
        (word, probability) -> {
          words.offer(word, probability);
          if (!Scripts.isSyllabic(Scripts.of(word))) {
            grams.add(word);
          }
        });
    if (mixture.lacksShortWords()) {
      ShortWords.guess(gramCounts).forEach(words::offer);
    }
    Profile profile =
        new Profile(
            describe(known, mixture, words.offers()),
            withPlainSpellings(words.probabilities(), wordLimit).rows(),
            Stream.concat(
                    grams.rows(MAX_GRAMS).stream(),
                    pairs.rows(mixture.keeps(Scripts.HAN) ? MAX_GRAMS : 0).stream())
                .toList(),
            heldLines);
    Outcome outcome =
        new Outcome(profile, mixture.meanWeight(), thinData(mixture), oddData(mixture, duplicates));
    sources.clear();
    heldOut.clear();
    pairs.clear();
    return outcome;
  }

  private Source source(String name, double weight, boolean isList) {
    return sources.computeIfAbsent(
        (isList ? "counts " : "text ") + name, key -> new Source(counters.get(), weight, isList));
  }

  private static WordSelector withPlainSpellings(Map<String, Double> words, int limit) {
    Map<String, Double> all = new HashMap<>(words);
    words.forEach(
        (word, probability) -> {
          String plain = PlainSpelling.of(word);
          if (!plain.equals(word)) {
            all.merge(plain, PLAIN_SHARE * probability, Double::sum);
          }
        });
    WordSelector selector = new WordSelector(limit);
    all.forEach(selector::offer);
    return selector;
  }

  private LanguageInfo describe(Optional<LanguageInfo> known, Mixture mixture, long vocabulary) {
    Optional<LanguageInfo> listed = Catalogue.byTag(tag);
    Optional<LanguageInfo> named = known.or(() -> listed);
    String found = Scripts.code(mixture.mainScript());
    String script = Subtags.script(tag).isEmpty() ? found : Subtags.script(tag);
    if (Scripts.isSyllabic(mixture.mainScript())) {
      // The letters alone do not tell Hans from Hant or Jpan.
      script = listed.map(LanguageInfo::script).orElse(script);
    }
    return new LanguageInfo(
        tag,
        named.map(LanguageInfo::name).orElse(tag),
        script,
        Subtags.iso6393(tag),
        named.map(LanguageInfo::speakers).orElse(0L),
        vocabulary,
        known
            .filter(info -> info.webPages() > 0)
            .or(() -> listed)
            .map(LanguageInfo::webPages)
            .orElse(0L),
        known.map(LanguageInfo::role).orElse(LanguageInfo.Role.LANGUAGE));
  }

  private Optional<String> thinData(Mixture mixture) {
    if (mixture.vocabulary() >= THIN_VOCABULARY || Scripts.isSyllabic(mixture.mainScript())) {
      return Optional.empty();
    }
    return Optional.of(
        warning(
            "thin data: %d distinct words; aim for 300 sentences or more", mixture.vocabulary()));
  }

  private List<String> oddData(Mixture mixture, double duplicates) {
    List<String> warnings = new ArrayList<>();
    if (duplicates >= NOTABLE_DUPLICATES) {
      warnings.add(
          warning("duplicate data: about %.0f%% of the lines repeat another", 100 * duplicates));
    }
    for (int script = 0; script < Scripts.LIMIT; script++) {
      if (script != mixture.mainScript() && mixture.scriptShare(script) >= NOTABLE_SCRIPT_SHARE) {
        warnings.add(
            warning(
                "mixed scripts: %.0f%% of the words are %s and were %s; give a second script its"
                    + " own label",
                100 * mixture.scriptShare(script),
                Scripts.code(script),
                mixture.keeps(script) ? "kept" : "left out"));
      }
    }
    return warnings;
  }

  private String warning(String format, Object... values) {
    return tag + ": " + String.format(Locale.ROOT, format, values);
  }
}
