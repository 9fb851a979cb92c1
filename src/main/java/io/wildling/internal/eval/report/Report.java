package io.wildling.internal.eval.report;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.eval.Recommendation;
import io.wildling.internal.eval.Trial;
import java.util.ArrayList;
import java.util.List;

/**
 * All that an evaluation has to show.
 *
 * @param target the accuracy that was searched for, or 0
 * @param options the detector's, with which every model was measured
 */
public record Report(List<Trial> trials, double target, Options options, boolean showsExamples) {
  /** The model that is shown in detail: the recommended one, or the only one. */
  public Trial featured() {
    return recommendation().model();
  }

  Recommendation recommendation() {
    return new Recommendation(trials, target);
  }

  boolean isSweep() {
    return trials.get(0).recipe() != null;
  }

  List<Trial> shippable() {
    return trials.stream().filter(Trial::isShippable).toList();
  }

  /** What one might build instead: the best of each given budget, and the best that is not cut. */
  List<Trial> alternatives() {
    List<Trial> worthwhile = new ArrayList<>();
    if (target == 0) {
      worthwhile.addAll(recommendation().bestOfEachBudget());
    }
    recommendation().withoutCuts().map(Recommendation::model).ifPresent(worthwhile::add);
    Trial featured = featured();
    return worthwhile.stream().distinct().filter(trial -> !trial.equals(featured)).toList();
  }

  /** At each budget the best model, and the best that was not cut, in the order of the trials. */
  List<Trial> leaders() {
    List<Trial> best = recommendation().bestOfEachBudget();
    List<Trial> bestUncut =
        recommendation().withoutCuts().map(Recommendation::bestOfEachBudget).orElse(List.of());
    return trials.stream().filter(t -> best.contains(t) || bestUncut.contains(t)).toList();
  }

  List<String> setNames() {
    return trials.get(0).scores().stream().map(Trial.Score::set).toList();
  }
}
