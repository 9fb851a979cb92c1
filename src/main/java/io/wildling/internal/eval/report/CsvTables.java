package io.wildling.internal.eval.report;

import static io.wildling.internal.eval.report.Figures.decimal;
import static io.wildling.internal.eval.report.Figures.percent;

import io.wildling.internal.eval.Metrics;
import io.wildling.internal.eval.Thresholds;
import io.wildling.internal.eval.Trial;
import io.wildling.internal.model.ModelSize;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;

/** The tables that programs read. A released column keeps its name and place; new ones go last. */
final class CsvTables {
  private static final int CONFUSIONS = 50;

  private final Report report;
  private final Advice verdict;

  CsvTables(Report report) {
    this.report = report;
    verdict = new Advice(report);
  }

  Table summary() {
    Table table =
        new Table(
            List.of("set", "model"),
            List.of("accuracy", "accuracy_known", "macro_f1", "calibration_error"),
            List.of("texts", "languages", "missing_languages", "texts_per_second"),
            List.of("kind", "guard", "budget_bytes"),
            List.of("bytes", "hash_bytes", "guard_bytes"),
            List.of("offset_bytes", "value_bytes", "other_bytes"),
            List.of("false_positive_rate", "best", "command"),
            List.of("right_reliable", "wrong_reliable", "unknown_reliable"),
            List.of("file_bytes", "model_languages", "recommended"),
            List.of("answered", "errors", "min_confidence_for_1_percent"));
    List<Trial> best = report.recommendation().bestOfEachBudget();
    Trial featured = report.featured();
    for (Trial trial : report.trials()) {
      OptionalLong file = trial.storage().fileBytes();
      for (Trial.Score score : trial.scores()) {
        table.add(
            List.of(score.set(), trial.name()),
            accuracyCells(score),
            storageCells(trial),
            List.of(best.contains(trial), trial.command()),
            trustCells(score.metrics()),
            file.isPresent() ? file.getAsLong() : "",
            List.of(trial.languages(), trial.equals(featured)),
            thresholdCells(score.metrics().thresholds()));
      }
    }
    return table;
  }

  Table languages() {
    Table table =
        new Table(
            List.of("set", "model", "language", "known", "texts", "precision", "recall", "f1"),
            List.of("reliable", "worst_confusion", "worst_confusion_share"));
    forEachLeader(
        (key, metrics) -> {
          for (Metrics.LanguageScore row : metrics.languages()) {
            Optional<Metrics.Confusion> worst = metrics.worstConfusion(row.tag());
            table.add(
                key,
                List.of(row.tag(), row.known(), row.texts()),
                List.of(percent(row.precision()), percent(row.recall()), percent(row.f1())),
                percent(row.reliable()),
                worst.map(Metrics.Confusion::answer).orElse(""),
                worst.map(confusion -> percent(confusion.share())).orElse(""));
          }
        });
    return table;
  }

  /** The worst confusions, and after them the worst of each language that has none among those. */
  Table confusions() {
    Table table = new Table("set", "model", "language", "answer", "texts", "share", "example");
    forEachLeader(
        (key, metrics) -> {
          Set<String> shown = new HashSet<>();
          List<Metrics.Confusion> all = metrics.confusions();
          for (int rank = 0; rank < all.size(); rank++) {
            Metrics.Confusion row = all.get(rank);
            boolean isWorstOfItsLanguage = shown.add(row.tag());
            if (rank < CONFUSIONS || isWorstOfItsLanguage) {
              String example = report.showsExamples() ? row.examples().get(0) : "";
              table.add(key, row.tag(), row.answer(), row.texts(), percent(row.share()), example);
            }
          }
        });
    return table;
  }

  Table bins() {
    Table table = new Table("set", "model", "by", "range", "texts", "accuracy", "confidence");
    forEachLeader(
        (key, metrics) -> {
          metrics.lengths().forEach(bin -> table.add(key, "length", binCells(bin)));
          metrics.calibration().forEach(bin -> table.add(key, "confidence", binCells(bin)));
        });
    return table;
  }

  /** Hands over the names of set and model, with the metrics, for each budget's best models. */
  private void forEachLeader(BiConsumer<List<String>, Metrics> rows) {
    for (Trial trial : report.leaders()) {
      for (Trial.Score score : trial.scores()) {
        rows.accept(List.of(score.set(), trial.name()), score.metrics());
      }
    }
  }

  private static List<Object> accuracyCells(Trial.Score score) {
    Metrics metrics = score.metrics();
    return List.of(
        percent(metrics.accuracy()),
        percent(metrics.accuracyOnKnown()),
        percent(metrics.macroF1()),
        decimal(metrics.calibrationError(), 4),
        metrics.texts(),
        metrics.languages().size(),
        String.join(" ", metrics.missing()),
        Math.round(score.textsPerSecond()));
  }

  private static List<Object> storageCells(Trial trial) {
    ModelSize size = trial.storage().memory();
    return List.of(
        trial.kind().name().toLowerCase(Locale.ROOT),
        trial.storage().guard().label(),
        trial.budget() == 0 ? "" : trial.budget(),
        size.total(),
        size.hash(),
        size.guard(),
        size.offsets(),
        size.values(),
        size.other(),
        decimal(trial.storage().falsePositiveRate(), 6));
  }

  private static List<String> trustCells(Metrics metrics) {
    return List.of(
        percent(metrics.rightAndReliable()),
        percent(metrics.wrongYetReliable()),
        percent(metrics.unknownYetReliable()));
  }

  private List<String> thresholdCells(Thresholds thresholds) {
    return List.of(
        percent(thresholds.at(0).answeredShare()),
        percent(thresholds.at(0).errorRate()),
        thresholds.advised().map(verdict::threshold).map(Figures::confidence).orElse(""));
  }

  private static List<Object> binCells(Metrics.Bin bin) {
    return List.of(bin.range(), bin.texts(), percent(bin.accuracy()), percent(bin.confidence()));
  }
}
