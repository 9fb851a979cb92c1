package io.wildling.internal.compile;

import io.wildling.internal.model.Calibration;
import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Lanes;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Pass;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.score.Knob;
import io.wildling.internal.score.Observer;
import io.wildling.internal.score.Observer.Observation;
import io.wildling.internal.score.Odds;
import io.wildling.internal.score.Tuning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits what a model learns from its held-out lines, whole and in random parts: a penalty for each
 * language that takes others' lines, the temperatures, and the test for unknown languages. For that
 * test each line is also scored with its own language hidden, which makes it an unknown one.
 */
public final class Calibrator {
  private static final int[] PART_LENGTHS = {1, 2, 3, 6};
  private static final int[] THEFT_PART_LENGTHS = {3};
  private static final int LONG_WORD = 5;
  private static final int MIN_SAMPLES = 50;
  private static final int MIN_MISTAKES = 5;
  private static final double SURE = 0.999;

  /** The ceiling starts as if this many sure answers had been seen, one of them wrong. */
  private static final double PRIOR_SURE_ANSWERS = 1000;

  /** How firmly the fit weights stay typical where there are few lines. */
  private static final double PULL_TO_TYPICAL = 3;

  private static final int[] TEMPERATURES =
      IntStream.iterate(
              Calibration.MIN_TEMPERATURE, t -> t <= Calibration.MAX_TEMPERATURE, t -> t * 9 / 8)
          .toArray();

  private record Sample(int language, double weight, Observation seen) {
    boolean isRight() {
      return seen.best() == language;
    }
  }

  private final List<List<String>> heldOut;
  private final Tuning tuning;

  /** {@code heldOut} has each language's lines, in the model's order. */
  public Calibrator(List<List<String>> heldOut, Tuning tuning) {
    this.heldOut = heldOut;
    this.tuning = tuning;
  }

  /** The model with its priors and penalties, which decide its answers. */
  public Model withPriors(Model tables) {
    Model plain = Prior.apply(tables, tuning, new double[heldOut.size()]);
    return Prior.apply(
        tables, tuning, penalties(observe(plain, false, THEFT_PART_LENGTHS, Knob.THEFT_POWER)));
  }

  /** The model with the calibration that decides its confidence. */
  public Model withConfidence(Model model) {
    List<Sample> known = observe(model, false, PART_LENGTHS, Knob.SAMPLE_POWER);
    List<Sample> unknown = observe(model, true, PART_LENGTHS, Knob.SAMPLE_POWER);
    int[] temperatures =
        IntStream.range(0, Calibration.BINS)
            .parallel()
            .map(bin -> temperature(known, bin))
            .toArray();
    double[] weights =
        Stream.of(Pass.FULL, Pass.LISTS, Pass.GLANCE)
            .parallel()
            .flatMapToDouble(pass -> Arrays.stream(fitWeights(known, unknown, pass)))
            .toArray();
    return model.withCalibration(
        new Calibration(temperatures, ceiling(known, temperatures), weights));
  }

  private List<Sample> observe(Model model, boolean hidden, int[] partLengths, Knob power) {
    double[] weights = weights(model, tuning.get(power));
    return IntStream.range(0, heldOut.size())
        .parallel()
        .filter(
            language ->
                !heldOut.get(language).isEmpty() && !model.languages().get(language).isGarbage())
        .boxed()
        .flatMap(
            language -> {
              Observer observer = new Observer(model, tuning, language, hidden);
              return parts(heldOut.get(language), partLengths).stream()
                  .flatMap(part -> observer.observe(part).stream())
                  .map(seen -> new Sample(language, hidden ? 1 : weights[language], seen));
            })
        .toList();
  }

  private List<String> parts(List<String> lines, int[] lengths) {
    Random random = new Random(1);
    List<String> parts = new ArrayList<>();
    for (String line : lines) {
      List<String> words = new ArrayList<>(List.of(line.split(" ", -1)));
      addNovelWords(words, random);
      parts.add(String.join(" ", words));
      for (int length : lengths) {
        if (length < words.size()) {
          Collections.shuffle(words, random);
          parts.add(String.join(" ", words.subList(0, length)));
        }
      }
    }
    return parts;
  }

  /**
   * Held-out lines share their subject with the training text, and users' text does not. So some
   * long words become new ones of the language: the start of one and the end of another.
   */
  private void addNovelWords(List<String> words, Random random) {
    List<String> known = words.stream().filter(word -> word.length() >= LONG_WORD).toList();
    double share = 2 * tuning.get(Knob.NOVEL_WORDS) * random.nextDouble();
    words.replaceAll(
        word -> {
          if (word.length() < LONG_WORD || random.nextDouble() >= share) {
            return word;
          }
          String other = known.get(random.nextInt(known.size()));
          return word.substring(0, word.length() / 2) + other.substring(other.length() / 2);
        });
  }

  /** Languages count by a root of their prior: between equal shares and what it expects. */
  private static double[] weights(Model model, double power) {
    double[] weights = new double[model.languages().size()];
    for (ScriptModel script : model.scripts()) {
      Lanes lanes = script.lanes();
      for (int lane = 0; lane < lanes.count(); lane++) {
        double weight = StrictMath.exp(-power * lanes.priors()[lane] / Costs.PER_NAT);
        weights[lanes.languages()[lane]] = Math.max(weights[lanes.languages()[lane]], weight);
      }
    }
    return weights;
  }

  /** In nats a word: it grows with how much more a language takes from others than it loses. */
  private double[] penalties(List<Sample> samples) {
    double[] balance = new double[heldOut.size()];
    for (Sample sample : samples) {
      double[] probabilities =
          probabilities(sample.seen(), Calibration.typical().temperature(sample.seen().bin()));
      double weight = sample.weight() / heldOut.get(sample.language()).size();
      balance[sample.language()] -= weight;
      for (int i = 0; i < probabilities.length; i++) {
        balance[sample.seen().languages()[i]] += weight * probabilities[i];
      }
    }
    double half = tuning.get(Knob.HALF_THEFT);
    return Arrays.stream(balance)
        .map(net -> net <= 0 ? 0 : tuning.get(Knob.THEFT_PENALTY) * net / (net + half))
        .toArray();
  }

  /** The one with the least squared error between confidence and being right. */
  private static int temperature(List<Sample> samples, int bin) {
    List<Sample> own = samples.stream().filter(sample -> sample.seen().bin() == bin).toList();
    // Without mistakes to learn from, the fit would only ever ask for more confidence.
    if (own.size() < MIN_SAMPLES
        || own.stream().filter(sample -> !sample.isRight()).count() < MIN_MISTAKES) {
      return Calibration.typical().temperature(bin);
    }
    int low = 0;
    for (int high = TEMPERATURES.length - 1; low < high; ) {
      int middle = (low + high) / 2;
      if (error(own, TEMPERATURES[middle]) <= error(own, TEMPERATURES[middle + 1])) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return TEMPERATURES[low];
  }

  private static double error(List<Sample> samples, int temperature) {
    double sum = 0;
    for (Sample sample : samples) {
      double gap = confidence(sample.seen(), temperature) - (sample.isRight() ? 1 : 0);
      sum += sample.weight() * gap * gap;
    }
    return sum;
  }

  private static double ceiling(List<Sample> samples, int[] temperatures) {
    double sure = PRIOR_SURE_ANSWERS;
    double wrong = 1;
    for (Sample sample : samples) {
      if (confidence(sample.seen(), temperatures[sample.seen().bin()]) >= SURE) {
        sure += sample.weight();
        wrong += sample.isRight() ? 0 : sample.weight();
      }
    }
    return 1 - wrong / sure;
  }

  /** Both classes get the same total weight, so the result is a likelihood ratio. */
  private static double[] fitWeights(List<Sample> known, List<Sample> unknown, Pass pass) {
    double knownScale =
        unknown.size() / known.stream().mapToDouble(Sample::weight).reduce(0, Double::sum);
    List<Regression.Example> examples =
        Stream.concat(
                known.stream()
                    .filter(sample -> sample.seen().pass() == pass)
                    .map(
                        sample ->
                            new Regression.Example(
                                sample.seen().features(), knownScale * sample.weight())),
                unknown.stream()
                    .filter(sample -> sample.seen().pass() == pass)
                    .map(sample -> new Regression.Example(sample.seen().features(), -1)))
            .toList();
    double[] typical =
        IntStream.range(0, Calibration.FEATURES)
            .mapToDouble(i -> Calibration.typical().fitWeight(pass, i))
            .toArray();
    return unknown.size() < MIN_SAMPLES
        ? typical
        : Regression.fit(examples, typical, PULL_TO_TYPICAL);
  }

  private static double confidence(Observation seen, int temperature) {
    double[] probabilities = probabilities(seen, temperature);
    int i = 0;
    while (seen.languages()[i] != seen.best()) {
      i++;
    }
    return probabilities[i];
  }

  private static double[] probabilities(Observation seen, int temperature) {
    int lowest = Integer.MAX_VALUE;
    for (int cost : seen.costs()) {
      lowest = Math.min(lowest, cost);
    }
    double[] odds = new double[seen.costs().length];
    double sum = 0;
    for (int i = 0; i < odds.length; i++) {
      odds[i] = Odds.of((seen.costs()[i] - lowest) * 100.0 / temperature);
      sum += odds[i];
    }
    for (int i = 0; i < odds.length; i++) {
      odds[i] /= sum;
    }
    return odds;
  }
}
