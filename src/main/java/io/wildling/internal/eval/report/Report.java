package io.wildling.internal.eval.report;

import static io.wildling.internal.eval.report.Table.decimal;
import static io.wildling.internal.eval.report.Table.grouped;
import static io.wildling.internal.eval.report.Table.percent;

import io.wildling.internal.eval.Metrics;
import io.wildling.internal.eval.Trial;
import io.wildling.internal.model.csv.Catalogue;
import io.wildling.internal.support.Sizes;
import io.wildling.internal.tag.LanguageInfo;
import java.util.List;

/**
 * The tables that the terminal and the HTML page both show of an evaluation. {@code target} is the
 * accuracy that was searched for, or 0.
 */
public record Report(List<Trial> trials, boolean showsExamples, double target) {
  /** Marks a model that is measured for comparison, and that {@code compile} does not build. */
  static final String BASELINE = " (cannot be shipped)";

  boolean isSweep() {
    return trials.size() > 1;
  }

  /** The best model of each budget, smallest first. */
  List<Trial> best() {
    return trials.stream().filter(trial -> trial.isBestOf(trials)).toList();
  }

  /** The model that is shown in detail. */
  Trial featured() {
    List<Trial> best = best();
    return best.stream()
        .filter(trial -> target > 0 && trial.reaches(target))
        .findFirst()
        .orElse(best.get(best.size() - 1));
  }

  /** The result in one sentence. */
  String verdict() {
    Trial model = featured();
    String result =
        String.format(
            "%s MB, with a mean accuracy of %s%%",
            Sizes.megabytes(model.size().total()), decimal(100 * model.meanAccuracy(), 1));
    if (target == 0) {
      return "The "
          + (isSweep() ? "largest " : "")
          + "model takes "
          + result
          + " on "
          + String.join(", ", setNames())
          + ".";
    }
    return (model.reaches(target)
            ? "The smallest model that reaches " + decimal(100 * target, 1) + "% takes "
            : "No model reaches " + decimal(100 * target, 1) + "%. The best that can be had takes ")
        + result
        + ".";
  }

  List<String> setNames() {
    return featured().scores().stream().map(Trial.Score::set).toList();
  }

  Table models() {
    Table table = new Table("model", "best", "MB", "false +%", setNames(), "mean", "texts/s");
    for (Trial trial : trials) {
      double seconds =
          trial.scores().stream().mapToDouble(s -> s.metrics().texts() / s.textsPerSecond()).sum();
      table.add(
          trial.name() + (trial.kind() == Trial.Kind.FULL ? "" : BASELINE),
          (target > 0 ? trial.equals(featured()) : trial.isBestOf(trials)) ? "*" : "",
          Sizes.megabytes(trial.size().total()),
          decimal(100 * trial.falsePositiveRate(), 3),
          accuracies(trial),
          percent(trial.meanAccuracy()),
          grouped(trial.scores().stream().mapToInt(s -> s.metrics().texts()).sum() / seconds));
    }
    return table;
  }

  Table sets() {
    Table table =
        new Table(
            "set",
            "texts",
            "languages",
            "accuracy",
            "on known",
            "macro F1",
            "calibration error",
            "right, reliable",
            "wrong, reliable",
            "unknown, reliable",
            "texts/s");
    for (Trial.Score score : featured().scores()) {
      Metrics metrics = score.metrics();
      table.add(
          score.set(),
          grouped(metrics.texts()),
          metrics.languages().size(),
          percent(metrics.accuracy()),
          percent(metrics.accuracyOnKnown()),
          percent(metrics.macroF1()),
          decimal(metrics.calibrationError(), 3),
          trust(metrics),
          grouped(score.textsPerSecond()));
    }
    return table;
  }

  static List<String> trust(Metrics metrics) {
    return List.of(
        percent(metrics.rightAndReliable()),
        percent(metrics.wrongYetReliable()),
        percent(metrics.unknownYetReliable()));
  }

  static List<String> accuracies(Trial trial) {
    return trial.scores().stream().map(score -> percent(score.metrics().accuracy())).toList();
  }

  static String missingNote(Trial.Score score) {
    return score.metrics().missing().isEmpty()
        ? ""
        : String.format(
            "%s has languages that the model lacks: %s. \"accuracy\" includes them, \"on known\""
                + " does not.",
            score.set(), String.join(", ", score.metrics().missing()));
  }

  static String name(String tag) {
    return Catalogue.byTag(tag).map(LanguageInfo::name).orElse("");
  }

  /** For the terminal. */
  public String toText() {
    StringBuilder text = new StringBuilder();
    if (target > 0) {
      text.append(models().toText())
          .append('\n')
          .append(verdict())
          .append(" To build it:\n  ")
          .append(featured().command())
          .append("\n\n");
    } else if (isSweep()) {
      text.append(models().toText()).append("\nTo build the best model (*) at each size:\n");
      best().forEach(trial -> text.append("  ").append(trial.command()).append('\n'));
      text.append('\n');
    }
    text.append(featured().name()).append(", ").append(Sizes.megabytes(featured().size().total()));
    text.append(" MB in memory; accuracy in percent, as the mean over languages\n")
        .append(sets().toText());
    for (Trial.Score score : featured().scores()) {
      List<String> worst =
          score.metrics().confusions(4).stream()
              .map(c -> c.tag() + " as " + c.answer() + " " + decimal(100 * c.share(), 0) + "%")
              .toList();
      text.append(
          worst.isEmpty()
              ? ""
              : "\n" + score.set() + ", worst confusions: " + String.join(", ", worst));
      text.append(missingNote(score).isEmpty() ? "" : "\n" + missingNote(score));
    }
    return text.toString().stripTrailing() + "\n";
  }
}
