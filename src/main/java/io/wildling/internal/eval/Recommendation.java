package io.wildling.internal.eval;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;

/**
 * Picks the model to ship from a sweep's trials: the smallest that is good enough. With a target,
 * that is one which reaches it. Without, it is one that comes close to the most accurate.
 *
 * @param target the accuracy that was asked for, or 0
 */
public record Recommendation(List<Trial> trials, double target) {
  /** A point of accuracy, which is about the noise in a set of a thousand texts. */
  public static final double CLOSE = 0.01;

  /** Of equals, the better guarded is better. */
  private static final Comparator<Trial> BY_MERIT =
      Comparator.comparingDouble(Trial::accuracy)
          .thenComparingDouble(trial -> -trial.storage().falsePositiveRate());

  private static final Comparator<Trial> BY_MEMORY = Comparator.comparingLong(Trial::memoryBytes);

  public Trial model() {
    Trial best = mostAccurate();
    Predicate<Trial> isGoodEnough =
        target > 0
            ? trial -> trial.reaches(target)
            : trial -> trial.accuracyOnKnown() >= best.accuracyOnKnown() - CLOSE;
    return bestOfEachBudget().stream().filter(isGoodEnough).min(BY_MEMORY).orElse(best);
  }

  /** Of equals, the smallest. */
  public Trial mostAccurate() {
    return bestOfEachBudget().stream()
        .max(Comparator.comparingDouble(Trial::accuracy).thenComparing(BY_MEMORY.reversed()))
        .orElseThrow();
  }

  /** The best that takes less memory than the recommended model. */
  public Optional<Trial> bestSmaller() {
    long memory = model().memoryBytes();
    return bestOfEachBudget().stream().filter(trial -> trial.memoryBytes() < memory).max(BY_MERIT);
  }

  /** The most accurate model of each budget that can be shipped, smallest budget first. */
  public List<Trial> bestOfEachBudget() {
    Map<Long, Trial> best = new TreeMap<>();
    trials.stream()
        .filter(Trial::isShippable)
        .forEach(trial -> best.merge(trial.budget(), trial, BinaryOperator.maxBy(BY_MERIT)));
    return List.copyOf(best.values());
  }

  /** The choice among the models that were not cut to the sets' languages, if there are any. */
  public Optional<Recommendation> withoutCuts() {
    List<Trial> uncut = trials.stream().filter(trial -> !trial.isCut()).toList();
    return uncut.isEmpty() ? Optional.empty() : Optional.of(new Recommendation(uncut, target));
  }
}
