package io.wildling.internal.eval.report;

import static io.wildling.internal.eval.report.Table.decimal;
import static io.wildling.internal.eval.report.Table.percent;

import io.wildling.internal.corpus.ReportFile;
import io.wildling.internal.eval.Metrics;
import io.wildling.internal.eval.Trial;
import io.wildling.internal.model.ModelSize;
import io.wildling.internal.support.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Writes an evaluation's CSV files and its HTML page. */
public final class ReportFiles {
  private static final int CONFUSIONS = 50;

  private ReportFiles() {}

  /**
   * Refuses a folder in which the report would replace one of the {@code sets}, or a user's file.
   */
  public static void requireReplaceable(Path folder, List<Path> sets) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder + ": is a file, where a folder is needed");
    }
    for (ReportFile part : ReportFile.values()) {
      Path file = part.in(folder);
      for (Path set : sets) {
        if (Files.exists(file) && Files.exists(set) && Files.isSameFile(file, set)) {
          throw new BadInputException(
              file + ": is a test set, so it is not overwritten; write elsewhere");
        }
      }
      part.kind().requireReplaceable(file);
    }
  }

  public static void write(Report report, Path folder) throws IOException {
    Table languages =
        new Table("set", "model", "language", "known", "texts", "precision", "recall", "f1");
    Table confusions = new Table("set", "model", "language", "answer", "texts", "share", "example");
    Table bins = new Table("set", "model", "by", "range", "texts", "accuracy", "confidence");
    for (Trial trial : report.best()) {
      for (Trial.Score score : trial.scores()) {
        Metrics metrics = score.metrics();
        List<String> key = List.of(score.set(), trial.name());
        for (Metrics.LanguageScore row : metrics.languages()) {
          languages.add(
              key,
              row.tag(),
              row.known(),
              row.texts(),
              percent(row.precision()),
              percent(row.recall()),
              percent(row.f1()));
        }
        for (Metrics.Confusion row : metrics.confusions(CONFUSIONS)) {
          String example = report.showsExamples() ? row.examples().get(0) : "";
          confusions.add(key, row.tag(), row.answer(), row.texts(), percent(row.share()), example);
        }
        metrics.lengths().forEach(bin -> bins.add(key, "length", cells(bin)));
        metrics.calibration().forEach(bin -> bins.add(key, "confidence", cells(bin)));
      }
    }
    write(ReportFile.SUMMARY, folder, summary(report).toCsv());
    write(ReportFile.LANGUAGES, folder, languages.toCsv());
    write(ReportFile.CONFUSIONS, folder, confusions.toCsv());
    write(ReportFile.BINS, folder, bins.toCsv());
    write(ReportFile.PAGE, folder, new HtmlPage(report).render());
  }

  private static List<Object> cells(Metrics.Bin bin) {
    return List.of(bin.range(), bin.texts(), percent(bin.accuracy()), percent(bin.confidence()));
  }

  private static Table summary(Report report) {
    Table table =
        new Table(
            List.of(
                ("set model accuracy accuracy_known macro_f1 calibration_error texts languages"
                        + " missing_languages texts_per_second kind guard budget_bytes bytes"
                        + " hash_bytes guard_bytes offset_bytes value_bytes other_bytes"
                        + " false_positive_rate best command right_reliable wrong_reliable"
                        + " unknown_reliable")
                    .split(" ", -1)));
    for (Trial trial : report.trials()) {
      ModelSize size = trial.size();
      boolean best = trial.isBestOf(report.trials());
      for (Trial.Score score : trial.scores()) {
        Metrics metrics = score.metrics();
        table.add(
            List.of(score.set(), trial.name(), percent(metrics.accuracy())),
            List.of(percent(metrics.accuracyOnKnown()), percent(metrics.macroF1())),
            List.of(decimal(metrics.calibrationError(), 4), metrics.texts()),
            List.of(metrics.languages().size(), String.join(" ", metrics.missing())),
            List.of(
                Math.round(score.textsPerSecond()), trial.kind().name().toLowerCase(Locale.ROOT)),
            List.of(trial.guard(), trial.budget() == 0 ? "" : trial.budget(), size.total()),
            List.of(size.hash(), size.guard(), size.offsets(), size.values(), size.other()),
            List.of(decimal(trial.falsePositiveRate(), 6), best, trial.command()),
            Report.trust(metrics));
      }
    }
    return table;
  }

  private static void write(ReportFile part, Path folder, String content) throws IOException {
    part.kind().write(part.in(folder), out -> out.write(content.getBytes(StandardCharsets.UTF_8)));
  }
}
