package io.wildling.eval;

import io.wildling.internal.eval.Trial;
import io.wildling.internal.eval.report.Report;
import io.wildling.internal.eval.report.ReportFiles;
import io.wildling.internal.eval.report.TerminalText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** What an {@link Evaluator} measured. Immutable. */
public final class Evaluation {
  private final Report report;
  private final List<Path> sets;
  private final List<String> warnings;
  private final List<String> notes;

  Evaluation(Report report, List<Path> sets, List<String> warnings, Collection<String> notes) {
    this.notes = List.copyOf(notes);
    this.sets = List.copyOf(sets);
    this.report = report;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns a result for each model and set. */
  public List<Result> results() {
    return report.trials().stream().flatMap(Evaluation::resultsOf).toList();
  }

  /**
   * Returns a result for each set, of the model that a sweep recommends: the smallest that reaches
   * the target, or without one the smallest within a point of the most accurate. Without a sweep,
   * that is the one model.
   */
  public List<Result> recommended() {
    return resultsOf(report.featured()).toList();
  }

  /** Returns sentences for people about the columns and legacy encodings that were chosen. */
  public List<String> notes() {
    return notes;
  }

  /** Returns sentences for people about files, budgets or a hint that were left out. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Writes {@code summary.csv}, {@code per-language.csv}, {@code confusions.csv}, {@code bins.csv}
   * and {@code report.html}. Other files in the folder are left alone.
   *
   * @throws IOException if the folder cannot be written, or one of those names is a test set or
   *     holds anything but an earlier report; then nothing is written
   */
  public void write(Path folder) throws IOException {
    ReportFiles.requireReplaceable(folder, sets);
    ReportFiles.write(report, folder);
  }

  /** Returns the tables for a terminal. Their layout may change; programs read the CSV. */
  @Override
  public String toString() {
    return new TerminalText(report).render();
  }

  private static Stream<Result> resultsOf(Trial trial) {
    return trial.scores().stream().map(score -> new Result(trial, score));
  }
}
