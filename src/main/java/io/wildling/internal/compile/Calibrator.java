package io.wildling.internal.compile;

import io.wildling.internal.model.Calibration;
import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Lanes;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.score.Candidates;
import io.wildling.internal.score.Scorer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Fits a model's {@link Calibration} on its held-back lines, whole and in random parts: for each
 * bin, the temperature with the least squared error between confidence and being right.
 */
final class Calibrator {
  private static final int[] PART_LENGTHS = {1, 2, 3, 6};
  private static final int MIN_SAMPLES = 50;
  private static final double SURE = 0.999;

  /** The ceiling starts as if this many sure answers had been seen, one of them wrong. */
  private static final double PRIOR_SURE_ANSWERS = 1000;

  private static final int[] TEMPERATURES =
      IntStream.iterate(
              Calibration.MIN_TEMPERATURE, t -> t <= Calibration.MAX_TEMPERATURE, t -> t * 9 / 8)
          .toArray();

  private final Scorer scorer;
  private final Candidates candidates;
  private final double[][] errors = new double[Calibration.BINS][TEMPERATURES.length];
  private final double[][] sure = new double[Calibration.BINS][TEMPERATURES.length];
  private final double[][] sureButWrong = new double[Calibration.BINS][TEMPERATURES.length];
  private final int[] samples = new int[Calibration.BINS];
  private final int[] mistakes = new int[Calibration.BINS];

  private Calibrator(Model model) {
    scorer = new Scorer(model);
    candidates = Candidates.all(model);
  }

  /** {@code heldBack} has each language's lines, in the model's order. */
  static Calibration fit(Model model, List<List<String>> heldBack) {
    Calibrator calibrator = new Calibrator(model);
    double[] weights = weights(model);
    for (int language = 0; language < heldBack.size(); language++) {
      Random random = new Random(1);
      for (String line : heldBack.get(language)) {
        calibrator.observeLine(line, language, weights[language], random);
      }
    }
    return calibrator.result();
  }

  /** Languages count by the root of their prior: between equal shares and what it expects. */
  private static double[] weights(Model model) {
    double[] weights = new double[model.languages().size()];
    for (ScriptModel script : model.scripts()) {
      Lanes lanes = script.lanes();
      for (int lane = 0; lane < lanes.count(); lane++) {
        double weight = StrictMath.exp(-0.5 * lanes.priors()[lane] / Costs.PER_NAT);
        weights[lanes.languages()[lane]] = Math.max(weights[lanes.languages()[lane]], weight);
      }
    }
    return weights;
  }

  private void observeLine(String line, int language, double weight, Random random) {
    observe(line, language, weight);
    List<String> words = new ArrayList<>(List.of(line.split(" ", -1)));
    for (int length : PART_LENGTHS) {
      if (length < words.size()) {
        Collections.shuffle(words, random);
        observe(String.join(" ", words.subList(0, length)), language, weight);
      }
    }
  }

  private void observe(String text, int language, double weight) {
    scorer.score(text, candidates);
    int bin = scorer.calibrationBin();
    if (bin < 0) {
      return;
    }
    int right = scorer.language() == language ? 1 : 0;
    samples[bin]++;
    mistakes[bin] += 1 - right;
    for (int i = 0; i < TEMPERATURES.length; i++) {
      double confidence = scorer.confidenceAt(TEMPERATURES[i], candidates);
      errors[bin][i] += weight * (confidence - right) * (confidence - right);
      if (confidence >= SURE) {
        sure[bin][i] += weight;
        sureButWrong[bin][i] += weight * (1 - right);
      }
    }
  }

  private Calibration result() {
    int[] temperatures = new int[Calibration.BINS];
    double allSure = PRIOR_SURE_ANSWERS;
    double allWrong = 1;
    for (int bin = 0; bin < Calibration.BINS; bin++) {
      temperatures[bin] = Calibration.typical().temperature(bin);
      // Without mistakes to learn from, the fit would only ever ask for more confidence.
      if (samples[bin] >= MIN_SAMPLES && mistakes[bin] >= 5) {
        int best = 0;
        for (int i = 1; i < TEMPERATURES.length; i++) {
          best = errors[bin][i] < errors[bin][best] ? i : best;
        }
        temperatures[bin] = TEMPERATURES[best];
        allSure += sure[bin][best];
        allWrong += sureButWrong[bin][best];
      }
    }
    return new Calibration(temperatures, 1 - allWrong / allSure);
  }
}
