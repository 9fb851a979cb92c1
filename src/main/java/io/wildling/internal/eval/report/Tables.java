package io.wildling.internal.eval.report;

import static io.wildling.internal.eval.report.Figures.decimal;
import static io.wildling.internal.eval.report.Figures.grouped;
import static io.wildling.internal.eval.report.Figures.percent;

import io.wildling.internal.eval.Metrics;
import io.wildling.internal.eval.Thresholds;
import io.wildling.internal.eval.Trial;
import io.wildling.internal.model.ModelSize;
import io.wildling.internal.model.csv.Catalogue;
import io.wildling.internal.support.Sizes;
import io.wildling.internal.tag.LanguageInfo;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The tables that people read, in the terminal or on the page. */
final class Tables {
  private static final List<Integer> USUAL_THRESHOLDS = List.of(0, 50, 70, 80, 90, 95, 99);
  private static final int CONFUSIONS = 12;

  private final Report report;
  private final Trial featured;

  Tables(Report report) {
    this.report = report;
    featured = report.featured();
  }

  /** The models that can be shipped, with what decides between them. */
  Table choices() {
    Table table = new Table("model", "languages", "disk MB", "memory MB", setHeadings(), "texts/s");
    for (Trial trial : report.shippable()) {
      table.add(
          trial.name(),
          trial.languages(),
          sizes(trial),
          accuracies(trial),
          grouped(trial.textsPerSecond()));
      table.markLastRowIf(trial.equals(featured));
    }
    return table;
  }

  /** Says how to read {@link #choices}, in two lines. */
  String choicesCaption() {
    return "Accuracy in percent"
        + (featured.missing().isEmpty() ? "" : ", in the languages that the models know")
        + ". The recommended model has a *.\n"
        + "A name gives the budget, which a model need not fill, and the guard, which tells unknown"
        + " words from listed ones.";
  }

  /** All models, with the baselines. */
  Table everyModel() {
    Table table =
        new Table("model", "guard", "false +%", "disk MB", "memory MB", setHeadings(), "texts/s");
    for (Trial trial : report.trials()) {
      table.add(
          trial.name() + (trial.isShippable() ? "" : " (cannot be shipped)"),
          trial.storage().guard().label(),
          decimal(100 * trial.storage().falsePositiveRate(), 3),
          sizes(trial),
          accuracies(trial),
          grouped(trial.textsPerSecond()));
      table.markLastRowIf(trial.equals(featured));
    }
    return table;
  }

  Table megabytesByPart() {
    Table table = new Table("model", "hash", "guard", "offsets", "values", "other", "total");
    for (Trial trial : report.trials()) {
      ModelSize size = trial.storage().memory();
      table.add(
          trial.name(),
          Stream.of(
                  size.hash(),
                  size.guard(),
                  size.offsets(),
                  size.values(),
                  size.other(),
                  size.total())
              .map(Sizes::megabytes)
              .toList());
    }
    return table;
  }

  /** The featured model on each set. */
  Table sets() {
    boolean lacksAny = !featured.missing().isEmpty();
    Table table =
        new Table(
            List.of("set", "texts", "languages", "accuracy"),
            onlyIf(lacksAny, "on known"),
            List.of("right, reliable", "wrong, reliable"),
            onlyIf(lacksAny, "unknown, reliable"),
            List.of("macro F1", "calibration error", "texts/s"));
    for (Trial.Score score : featured.scores()) {
      Metrics metrics = score.metrics();
      table.add(
          score.set(),
          grouped(metrics.texts()),
          metrics.languages().size(),
          percent(metrics.accuracy()),
          onlyIf(lacksAny, onKnown(metrics)),
          percent(metrics.rightAndReliable()),
          percent(metrics.wrongYetReliable()),
          onlyIf(lacksAny, percent(metrics.unknownYetReliable())),
          percent(metrics.macroF1()),
          decimal(metrics.calibrationError(), 3),
          grouped(score.textsPerSecond()));
    }
    return table;
  }

  /** The usual thresholds and the advised one, from the one that was measured with upwards. */
  Table thresholds(Thresholds thresholds) {
    double floor = report.options().minimumConfidence();
    Optional<Thresholds.Outcome> advised = thresholds.advised();
    SortedSet<Integer> percents = new TreeSet<>(USUAL_THRESHOLDS);
    advised.ifPresent(outcome -> percents.add(outcome.percent()));
    percents.removeIf(percent -> percent > 0 && percent / 100.0 <= floor);
    Table table = new Table("min-confidence", "answered", "answered %", "errors", "errors %");
    for (int percent : percents) {
      Thresholds.Outcome outcome = thresholds.at(percent);
      table.add(
          Figures.confidence(Math.max(floor, outcome.threshold())),
          grouped(outcome.answered()),
          percent(outcome.answeredShare()),
          grouped(outcome.wrong()),
          percent(outcome.errorRate()));
      table.markLastRowIf(advised.equals(Optional.of(outcome)));
    }
    return table;
  }

  /** The worst confusions of the model's own languages. */
  Table confusions(Metrics metrics) {
    Table table = new Table("language", "taken for", "texts", "% of its texts", examplesHeading());
    for (Metrics.Confusion row : metrics.confusionsOfKnown().stream().limit(CONFUSIONS).toList()) {
      table.add(
          titled(row.tag()),
          titled(row.answer()),
          grouped(row.texts()),
          percent(row.share()),
          examples(Optional.of(row)));
    }
    return table;
  }

  /** The model's own languages, weakest first. */
  Table knownLanguages(Metrics metrics) {
    Table table =
        new Table(
            "language",
            "texts",
            "recall",
            "precision",
            "F1",
            "most often taken for",
            examplesHeading());
    metrics.languages().stream()
        .filter(Metrics.LanguageScore::known)
        .sorted(Comparator.comparingDouble(Metrics.LanguageScore::recall))
        .forEach(
            row ->
                table.add(
                    titled(row.tag()),
                    grouped(row.texts()),
                    percent(row.recall()),
                    percent(row.precision()),
                    percent(row.f1()),
                    takenFor(metrics.worstConfusion(row.tag())),
                    examples(metrics.worstConfusion(row.tag()))));
    return table;
  }

  /** The languages that the model lacks, with those that it is most often sure of first. */
  Table missingLanguages(Metrics metrics) {
    Table table =
        new Table("language", "texts", "reliable %", "most often taken for", examplesHeading());
    metrics.languages().stream()
        .filter(row -> !row.known())
        .sorted(Comparator.comparingDouble(Metrics.LanguageScore::reliable).reversed())
        .forEach(
            row ->
                table.add(
                    titled(row.tag()),
                    grouped(row.texts()),
                    percent(row.reliable()),
                    takenFor(metrics.worstConfusion(row.tag())),
                    examples(metrics.worstConfusion(row.tag()))));
    return table;
  }

  private boolean hasManySets() {
    return report.setNames().size() > 1;
  }

  private List<String> setHeadings() {
    return Stream.concat(report.setNames().stream(), onlyIf(hasManySets(), "mean").stream())
        .toList();
  }

  private List<String> accuracies(Trial trial) {
    return Stream.concat(
            trial.scores().stream().map(score -> onKnown(score.metrics())),
            onlyIf(hasManySets(), percent(trial.accuracyOnKnown())).stream())
        .toList();
  }

  private static String onKnown(Metrics metrics) {
    return metrics.hasKnownLanguage() ? percent(metrics.accuracyOnKnown()) : "";
  }

  private static List<String> sizes(Trial trial) {
    OptionalLong file = trial.storage().fileBytes();
    return List.of(
        file.isPresent() ? Sizes.megabytes(file.getAsLong()) : "",
        Sizes.megabytes(trial.memoryBytes()));
  }

  private List<String> examplesHeading() {
    return onlyIf(report.showsExamples(), Table.QUOTATIONS);
  }

  /** A line each. */
  private List<String> examples(Optional<Metrics.Confusion> confusion) {
    List<String> texts = confusion.map(Metrics.Confusion::examples).orElse(List.of());
    return onlyIf(
        report.showsExamples(),
        String.join("\n", texts.stream().map(text -> text.replaceAll("\\R", " ")).toList()));
  }

  private static String takenFor(Optional<Metrics.Confusion> confusion) {
    return confusion
        .map(worst -> titled(worst.answer()) + ", " + Figures.percentInProse(worst.share()))
        .orElse("");
  }

  private static String titled(String tag) {
    return tag.equals(LanguageInfo.UNDETERMINED)
        ? tag + " (no language)"
        : Catalogue.byTag(tag).map(language -> tag + " " + language.name()).orElse(tag);
  }

  private static List<String> onlyIf(boolean wanted, String cell) {
    return wanted ? List.of(cell) : List.of();
  }
}
