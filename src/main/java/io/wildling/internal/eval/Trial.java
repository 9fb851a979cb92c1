package io.wildling.internal.eval;

import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.ModelSize;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One model, measured on every set.
 *
 * @param recipe how a sweep made it; null for a model that was given ready-made
 * @param languages how many it may answer
 */
public record Trial(
    String name, @Nullable Recipe recipe, int languages, Storage storage, List<Score> scores) {

  /**
   * How the model is kept.
   *
   * @param memory what a detector with it retains
   * @param fileBytes empty if it has no file format
   * @param falsePositiveRate the share of unknown words that its guard lets pass
   */
  public record Storage(
      ModelSize memory, OptionalLong fileBytes, GuardKind guard, double falsePositiveRate) {}

  /** The model on one set. */
  public record Score(String set, Metrics metrics, double textsPerSecond) {}

  public Recipe.Kind kind() {
    return recipe == null ? Recipe.Kind.FULL : recipe.kind();
  }

  public boolean isShippable() {
    return kind() == Recipe.Kind.FULL;
  }

  /** Whether it was cut to the test sets' languages. */
  public boolean isCut() {
    return recipe != null && recipe.selection().isCut();
  }

  /** The bytes that it was allowed, or 0 if it was given ready-made. */
  public long budget() {
    return recipe == null ? 0 : recipe.budget();
  }

  /** What builds it; empty for a baseline or a ready-made model. */
  public String command() {
    return recipe == null ? "" : recipe.command();
  }

  public long memoryBytes() {
    return storage.memory().total();
  }

  /** The mean of a figure over the sets. */
  public double mean(ToDoubleFunction<Metrics> figure) {
    return scores.stream().map(Score::metrics).mapToDouble(figure).average().orElse(0);
  }

  /** With the languages that the model lacks counted as wrong. */
  public double accuracy() {
    return mean(Metrics::accuracy);
  }

  /** On the model's own languages; NaN if no set has any. */
  public double accuracyOnKnown() {
    return scores.stream()
        .map(Score::metrics)
        .filter(Metrics::hasKnownLanguage)
        .mapToDouble(Metrics::accuracyOnKnown)
        .average()
        .orElse(Double.NaN);
  }

  /** Allows for rounding: 19 of 20 is 95%. */
  public boolean reaches(double accuracy) {
    return accuracy() >= accuracy - 1e-9;
  }

  /** The sets' languages that the model lacks. */
  public List<String> missing() {
    return scores.stream()
        .flatMap(s -> s.metrics().missing().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** Over the texts of all sets. */
  public Thresholds thresholds() {
    return Thresholds.pooled(scores.stream().map(score -> score.metrics().thresholds()).toList());
  }

  public double textsPerSecond() {
    return scores.stream().mapToDouble(s -> s.metrics().texts()).sum()
        / scores.stream().mapToDouble(s -> s.metrics().texts() / s.textsPerSecond()).sum();
  }
}
