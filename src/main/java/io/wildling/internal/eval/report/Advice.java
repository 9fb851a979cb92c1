package io.wildling.internal.eval.report;

import static io.wildling.internal.eval.report.Figures.confidence;
import static io.wildling.internal.eval.report.Figures.counted;
import static io.wildling.internal.eval.report.Figures.megabytesInProse;
import static io.wildling.internal.eval.report.Figures.percentInProse;

import io.wildling.internal.eval.Recommendation;
import io.wildling.internal.eval.Thresholds;
import io.wildling.internal.eval.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The sentences of a report: which model to take and why, and which threshold to set. */
final class Advice {
  private static final int NAMED_LANGUAGES = 12;

  /** With fewer answers, none wrong is still no proof of 1% (the rule of three). */
  private static final int ENOUGH_ANSWERS = 300;

  private final Report report;
  private final Recommendation recommendation;
  private final Trial model;

  Advice(Report report) {
    this.report = report;
    recommendation = report.recommendation();
    model = report.featured();
  }

  String headline() {
    return String.format(
        "%s: %s, with %s on disk and %s in memory.",
        report.isSweep() ? "Recommended" : "Model",
        model.name(),
        megabytesInProse(model.storage().fileBytes().orElseThrow()),
        megabytesInProse(model.memoryBytes()));
  }

  /** What follows the headline, most important first. */
  List<String> reasons() {
    List<String> sentences = new ArrayList<>();
    sentences.add(accuracy());
    if (report.isSweep()) {
      sentences.add(report.target() > 0 ? choiceByTarget() : choiceAmongBudgets());
    }
    if (model.isCut()) {
      sentences.add(
          "It answers only the " + model.languages() + " languages of your texts." + uncut());
    }
    if (!model.missing().isEmpty()) {
      sentences.add(missing());
    }
    if (minimumConfidence() > 0) {
      Thresholds.Outcome outcome = model.thresholds().at(0);
      sentences.add(
          String.format(
              "With --min-confidence %s, %s. Accuracy counts a text without an answer as wrong.",
              confidence(minimumConfidence()), describe(outcome)));
    }
    return sentences;
  }

  /** Names the {@code --min-confidence} for 1% errors. */
  String advice(Thresholds thresholds) {
    List<Thresholds.Outcome> all = thresholds.all();
    if (all.isEmpty()) {
      return "No text was answered, so no --min-confidence can be advised.";
    }
    Optional<Thresholds.Outcome> advised = thresholds.advised();
    if (advised.isEmpty()) {
      Thresholds.Outcome strictest = all.get(all.size() - 1);
      return String.format(
          "No --min-confidence brings the errors down to 1%%: at %s, %s.%s",
          confidence(threshold(strictest)), describe(strictest), caveat(strictest));
    }
    Thresholds.Outcome outcome = advised.get();
    String setting =
        outcome.percent() == 0 && minimumConfidence() == 0
            ? "no --min-confidence is needed"
            : "use --min-confidence " + confidence(threshold(outcome));
    return "For at most 1% errors, " + setting + ": " + describe(outcome) + "." + caveat(outcome);
  }

  /** The threshold that an outcome stands for: none is below the one that was measured with. */
  double threshold(Thresholds.Outcome outcome) {
    return Math.max(minimumConfidence(), outcome.threshold());
  }

  private double minimumConfidence() {
    return report.options().minimumConfidence();
  }

  private static String describe(Thresholds.Outcome outcome) {
    return outcome.answered() == 0
        ? "no text is answered"
        : String.format(
            "%s of the texts are answered, and %s of those answers are wrong",
            percentInProse(outcome.answeredShare()), percentInProse(outcome.errorRate()));
  }

  private static String caveat(Thresholds.Outcome outcome) {
    return outcome.answered() < ENOUGH_ANSWERS
        ? " That rests on only " + counted(outcome.answered(), "answer") + "; measure on more."
        : "";
  }

  private String accuracy() {
    List<String> names = report.setNames();
    String sets = names.size() == 1 ? names.get(0) : "the " + names.size() + " sets";
    if (Double.isNaN(model.accuracyOnKnown())) {
      return "It knows none of the languages of " + sets + ".";
    }
    return String.format(
        "Its accuracy on %s is %s%s.",
        sets,
        percentInProse(model.accuracyOnKnown()),
        model.missing().isEmpty() ? "" : ", in the languages that it knows");
  }

  private String choiceByTarget() {
    String target = percentInProse(report.target());
    return model.reaches(report.target())
        ? "The smallest model that reaches " + target + " is this one."
        : "No model reaches " + target + ", and this is the most accurate.";
  }

  private String choiceAmongBudgets() {
    if (Double.isNaN(model.accuracyOnKnown())) {
      return "Accuracy cannot tell the sizes apart, so this is just the smallest.";
    }
    Trial best = recommendation.mostAccurate();
    if (!best.equals(model)) {
      return "It is the smallest within a point of the most accurate: " + gets(best) + ".";
    }
    if (report.shippable().size() == 1) {
      return "It is the only model that was measured.";
    }
    return "It is the most accurate that was measured"
        + recommendation.bestSmaller().map(t -> "; of the smaller ones, " + gets(t)).orElse("")
        + ".";
  }

  private static String gets(Trial trial) {
    return megabytesInProse(trial.memoryBytes())
        + " gets "
        + percentInProse(trial.accuracyOnKnown());
  }

  /** What keeping all the languages would cost. */
  private String uncut() {
    Optional<Recommendation> uncut = recommendation.withoutCuts();
    if (uncut.isEmpty()) {
      return "";
    }
    Trial rival =
        uncut.get().bestOfEachBudget().stream()
            .filter(trial -> report.target() == 0 && trial.budget() >= model.budget())
            .findFirst()
            .orElse(uncut.get().model());
    return " With all " + rival.languages() + " languages, " + gets(rival) + ".";
  }

  private String missing() {
    List<String> tags = model.missing();
    int named = Math.min(NAMED_LANGUAGES, tags.size());
    return String.format(
        "Your texts have %s that the model lacks: %s%s. Counting those as wrong%s, the accuracy is"
            + " %s.",
        counted(tags.size(), "language"),
        String.join(", ", tags.subList(0, named)),
        named < tags.size() ? " and " + (tags.size() - named) + " more" : "",
        report.target() > 0 ? ", as the target does" : "",
        percentInProse(model.accuracy()));
  }
}
