package io.wildling.internal.eval;

import io.wildling.internal.model.ModelSize;
import java.util.Comparator;
import java.util.List;

/**
 * One model, measured on every set.
 *
 * @param budget the bytes it was allowed, or 0 if it was given ready-made
 * @param command what builds it; empty for a baseline
 */
public record Trial(
    String name,
    Kind kind,
    String guard,
    long budget,
    ModelSize size,
    double falsePositiveRate,
    String command,
    List<Score> scores) {

  /** What a model is made of. All but the first are baselines. */
  public enum Kind {
    FULL,
    WORDS_ALONE,
    TRIGRAMS_ALONE,
    HASH_MAP
  }

  /** The model on one set. */
  public record Score(String set, Metrics metrics, double textsPerSecond) {}

  public double meanAccuracy() {
    return scores.stream().mapToDouble(score -> score.metrics().accuracy()).average().orElse(0);
  }

  /** Allows for rounding: 19 of 20 is 95%. */
  public boolean reaches(double accuracy) {
    return meanAccuracy() >= accuracy - 1e-9;
  }

  /** Whether this is the most accurate model of its budget; of equals, the best guarded. */
  public boolean isBestOf(List<Trial> trials) {
    return trials.stream()
        .filter(trial -> trial.kind == Kind.FULL && trial.budget == budget)
        .max(
            Comparator.comparingDouble(Trial::meanAccuracy)
                .thenComparingDouble(trial -> -trial.falsePositiveRate))
        .map(best -> best.name.equals(name))
        .orElse(false);
  }
}
