package io.wildling.eval;

import io.wildling.internal.eval.Metrics;
import io.wildling.internal.eval.Thresholds;
import io.wildling.internal.eval.Trial;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;

/** How one model did on one test set. Accuracy, precision, recall and F1 are in percent. */
public final class Result {
  private final Trial trial;
  private final Trial.Score score;

  Result(Trial trial, Trial.Score score) {
    this.trial = trial;
    this.score = score;
  }

  /** Returns the test set's name. */
  public String set() {
    return score.set();
  }

  /**
   * Returns the model's name, such as {@code 8MB fp8} or {@code 2MB fp8 for 12 languages} in a
   * sweep.
   */
  public String model() {
    return trial.name();
  }

  /** Returns the bytes of heap that the model retains. */
  public long modelBytes() {
    return trial.memoryBytes();
  }

  /** Returns the bytes of the model's file; empty for a baseline that has none. */
  public OptionalLong fileBytes() {
    return trial.storage().fileBytes();
  }

  /** Returns the mean of the languages' accuracies, those that the model lacks included. */
  public double accuracy() {
    return 100 * score.metrics().accuracy();
  }

  /** Returns the mean over the languages that the model has. */
  public double accuracyOnKnown() {
    return 100 * score.metrics().accuracyOnKnown();
  }

  /** Returns the set's languages that the model lacks or that are no candidates. */
  public List<String> missingLanguages() {
    return score.metrics().missing();
  }

  /** Returns the mean of the languages' F1 scores. */
  public double macroF1() {
    return 100 * score.metrics().macroF1();
  }

  /** Returns, by tag, how many of the answers with that language were right. */
  public Map<String, Double> precision() {
    return byTag(Metrics.LanguageScore::precision);
  }

  /** Returns, by tag, how many of that language's texts got it. */
  public Map<String, Double> recall() {
    return byTag(Metrics.LanguageScore::recall);
  }

  /** Returns the expected calibration error over ten bins, from 0 to 1. */
  public double calibrationError() {
    return score.metrics().calibrationError();
  }

  /** Returns the percentage of all texts whose answer is right and reliable. */
  public double rightAndReliable() {
    return 100 * score.metrics().rightAndReliable();
  }

  /** Returns the percentage of all texts whose answer is wrong yet reliable. */
  public double wrongYetReliable() {
    return 100 * score.metrics().wrongYetReliable();
  }

  /**
   * Returns the percentage of the texts in {@link #missingLanguages} that got a reliable answer, or
   * NaN if there are none.
   */
  public double unknownYetReliable() {
    return 100 * score.metrics().unknownYetReliable();
  }

  /**
   * Returns the lowest minimum confidence at which at most 1% of the answers on this set are wrong.
   * It is 0 if they are so already with the options that were measured, and empty if no threshold
   * up to 0.99 achieves it.
   */
  public OptionalDouble confidenceForOnePercentErrors() {
    return score.metrics().thresholds().advised().stream()
        .mapToDouble(Thresholds.Outcome::threshold)
        .findFirst();
  }

  /** Returns the speed on one thread, from a brief run. */
  public double textsPerSecond() {
    return score.textsPerSecond();
  }

  private Map<String, Double> byTag(ToDoubleFunction<Metrics.LanguageScore> share) {
    Map<String, Double> values = new LinkedHashMap<>();
    score
        .metrics()
        .languages()
        .forEach(row -> values.put(row.tag(), 100 * share.applyAsDouble(row)));
    return Collections.unmodifiableMap(values);
  }
}
