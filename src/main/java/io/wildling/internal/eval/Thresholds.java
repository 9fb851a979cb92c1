package io.wildling.internal.eval;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What each minimum confidence, in whole percent, would answer and get wrong. */
public final class Thresholds {
  /** The share of wrong answers for which a report names a threshold. */
  public static final double TOLERATED_ERRORS = 0.01;

  /** From here on an answer is reliable. */
  public static final int RELIABLE_PERCENT = 90;

  private static final int STEPS = 100;

  /** Of so many {@code texts}, those answered at a threshold, and the wrong ones among those. */
  public record Outcome(int percent, int texts, int answered, int wrong) {
    public double threshold() {
      return percent / 100.0;
    }

    public double answeredShare() {
      return (double) answered / Math.max(1, texts);
    }

    /** The share of the answers that is wrong; NaN without any. */
    public double errorRate() {
      return (double) wrong / answered;
    }
  }

  private final int[] answers = new int[STEPS];
  private final int[] errors = new int[STEPS];
  private int texts;

  /** All the parts' texts as one set. */
  public static Thresholds pooled(List<Thresholds> parts) {
    Thresholds all = new Thresholds();
    for (Thresholds part : parts) {
      all.texts += part.texts;
      for (int step = 0; step < STEPS; step++) {
        all.answers[step] += part.answers[step];
        all.errors[step] += part.errors[step];
      }
    }
    return all;
  }

  /** Counts a text. A confidence of 0 is no answer. */
  void add(double confidence, boolean right) {
    texts++;
    if (confidence > 0) {
      int step = highestPassed(confidence);
      answers[step]++;
      errors[step] += right ? 0 : 1;
    }
  }

  public Outcome at(int percent) {
    return new Outcome(percent, texts, sumFrom(percent, answers), sumFrom(percent, errors));
  }

  /** Each threshold that leaves any answer, lowest first. */
  public List<Outcome> all() {
    return IntStream.range(0, STEPS).mapToObj(this::at).filter(at -> at.answered > 0).toList();
  }

  /** The lowest threshold whose errors are tolerated, which is the one that answers most texts. */
  public Optional<Outcome> advised() {
    return all().stream().filter(at -> at.errorRate() <= TOLERATED_ERRORS).findFirst();
  }

  /** By the detector's own comparison: 100 * 0.57 is a little under 57, yet 0.57 passes 0.57. */
  private static int highestPassed(double confidence) {
    int nearest = (int) Math.round(100 * confidence);
    return Math.min(STEPS - 1, confidence >= nearest / 100.0 ? nearest : nearest - 1);
  }

  private static int sumFrom(int percent, int[] counts) {
    return IntStream.range(percent, STEPS).map(step -> counts[step]).sum();
  }
}
