package io.wildling.internal.compile;

import io.wildling.internal.model.Calibration;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Prior;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.score.Observer;
import io.wildling.internal.text.PlainSpelling;
import io.wildling.internal.text.Scripts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits the model of "the answer is right" on held-out lines, cut short and damaged as users' text
 * is. Each also comes with its own language hidden, which makes it a line of an unknown one, and as
 * gibberish.
 */
public final class Calibrator {
  /** How firmly the weights stay typical where there are few lines. */
  private static final double PULL_TO_TYPICAL = 1;

  private final Model model;
  private final Tuning tuning;

  private Calibrator(Model model, Tuning tuning) {
    this.model = model;
    this.tuning = tuning;
  }

  /** {@code heldOut} has each language's lines, in the model's order. */
  public static Model calibrate(Model model, List<List<String>> heldOut, Tuning tuning) {
    Calibrator calibrator = new Calibrator(model, tuning);
    Prior prior = new Prior(model.languages(), tuning);
    int[] places =
        IntStream.range(0, heldOut.size())
            .filter(i -> !heldOut.get(i).isEmpty() && !model.languages().get(i).isGarbage())
            .toArray();
    double mean = Arrays.stream(places).mapToDouble(prior::importance).average().orElse(1);
    List<Regression.Example> examples =
        Arrays.stream(places)
            .parallel()
            .boxed()
            .flatMap(i -> calibrator.examples(i, heldOut.get(i), prior.importance(i) / mean))
            .toList();
    double[] typical =
        Arrays.stream(Calibration.TYPICAL.weights())
            .mapToDouble(w -> w * Calibration.UNIT)
            .toArray();
    return model.withCalibration(
        new Calibration(
            Arrays.stream(Regression.fit(examples, typical, PULL_TO_TYPICAL))
                .mapToInt(weight -> (int) Math.round(weight / Calibration.UNIT))
                .toArray()));
  }

  private Stream<Regression.Example> examples(int place, List<String> lines, double weight) {
    Observer usual = new Observer(model, tuning, -1);
    Observer hidden = new Observer(model, tuning, place);
    // The fewer languages a model has, the more often it meets one that it lacks.
    double lacking =
        Math.max(0, StrictMath.log((double) Postings.MAX_LANGUAGES / model.languages().size()));
    double unknown = tuning.get(Parameter.UNKNOWN_SHARE) * (1 + lacking);
    Random random = new Random(1);
    List<Regression.Example> examples = new ArrayList<>();
    for (String line : lines) {
      List<String> words = damaged(List.of(line.split(" ", -1)), random);
      for (int length = words.size(); length > 0; length /= 2) {
        Collections.shuffle(words, random);
        String text = String.join(" ", words.subList(0, length));
        add(examples, usual, text, place, weight);
        add(examples, hidden, text, -1, unknown);
        for (String gibberish :
            List.of(stutter(text, random), enciphered(text), spelledOut(text))) {
          add(examples, usual, gibberish, -1, unknown);
        }
      }
    }
    return examples.stream();
  }

  private static void add(
      List<Regression.Example> examples, Observer observer, String text, int right, double weight) {
    observer
        .observe(text)
        .ifPresent(
            seen ->
                examples.add(
                    new Regression.Example(
                        seen.features(), seen.share(), seen.best() == right, weight)));
  }

  /**
   * Held-out lines share their subject and their care with the training text, and users' text does
   * not. So some words lose their accents, and some are mistyped. Capitals change no feature.
   */
  private List<String> damaged(List<String> words, Random random) {
    double share = 2 * tuning.get(Parameter.DAMAGE) * random.nextDouble();
    List<String> damaged = new ArrayList<>();
    for (String word : words) {
      String other = words.get(random.nextInt(words.size()));
      String plain = PlainSpelling.of(word);
      boolean isLong = random.nextInt(word.length() + 1) > 1;
      damaged.add(
          !isLong || random.nextDouble() >= share
              ? word
              : !plain.equals(word) && random.nextBoolean() ? plain : typo(word, other, random));
    }
    return damaged;
  }

  /** One letter is dropped, or becomes one of another word. */
  private static String typo(String word, String other, Random random) {
    int at = random.nextInt(word.length());
    int from = random.nextInt(other.length());
    return word.substring(0, at)
        + other.substring(from, from + random.nextInt(2))
        + word.substring(at + 1);
  }

  /** A letter or two, over and over. */
  private static String stutter(String word, Random random) {
    return word.substring(0, Math.min(word.length(), 1 + random.nextInt(2)))
        .repeat(3 + random.nextInt(8));
  }

  /** Nothing where characters are words anyway. */
  private static String spelledOut(String words) {
    return Scripts.isSyllabic(Scripts.of(words)) ? "" : words.replace("", " ");
  }

  /** Each letter becomes its neighbour in Unicode. */
  private static String enciphered(String line) {
    return line.codePoints()
        .map(c -> c == ' ' ? c : c + 1)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }
}
