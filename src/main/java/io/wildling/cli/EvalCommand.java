package io.wildling.cli;

import io.wildling.eval.Evaluation;
import io.wildling.eval.Evaluator;
import io.wildling.internal.eval.report.ReportFiles;
import io.wildling.table.Guard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "eval",
    description = "Measure a model on labelled text, or find the smallest that is good enough.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  Measure the default model with your settings, and write a report:",
      "    wildling eval tickets.csv --skip-quoted --hint de --out report",
      "  Compare sizes, and get the command that builds the one to ship:",
      "    wildling eval queries.csv --budgets 1MB,2MB,8MB",
      "  Find the smallest model that is right on 95%% of your texts:",
      "    wildling eval queries.csv --target 95"
    })
final class EvalCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "SET",
      description =
          "Texts with their right languages: a labelled table, or a folder of files such as"
              + " de.txt.")
  private List<Path> sets = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write report.html and its CSV files into this folder.")
  private @Nullable Path out;

  @Option(
      names = "--budgets",
      split = ",",
      paramLabel = "SIZE",
      converter = Converters.Size.class,
      description =
          "Compile and measure a model of each size, as in 2MB,8MB, and recommend one. If the"
              + " sets have few languages, models of those alone are tried too.")
  private List<Long> budgets = new ArrayList<>();

  @Option(
      names = "--target",
      paramLabel = "PERCENT",
      description = "Instead of --budgets: find the smallest model with this accuracy, as in 95.")
  private @Nullable Double target;

  @Mixin private DetectorOptions detectorOptions = new DetectorOptions();

  @Option(
      names = "--adapt",
      description = "Adapt to each set's mix of languages, as label --adapt does.")
  private boolean adapt;

  @Option(
      names = "--guards",
      split = ",",
      paramLabel = "GUARD",
      converter = Converters.GuardName.class,
      description =
          "With --budgets: compare these ways of telling unknown words from listed ones: none,"
              + " bloom, fp8 (the default), fp16, keys.")
  private List<Guard> guards = new ArrayList<>();

  @Option(names = "--no-examples", description = "Quote no test text in the report.")
  private boolean noExamples;

  @Mixin private InputOptions input = new InputOptions();

  EvalCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (out != null) {
      ReportFiles.requireReplaceable(out, sets);
    }
    Evaluation evaluation;
    try (StepProgress progress = Progress.steps(terminal)) {
      evaluation = evaluator().onStep(progress::show).run();
    }
    evaluation.notes().forEach(terminal::remark);
    evaluation.warnings().forEach(terminal::warn);
    terminal.print(evaluation.toString());
    if (out != null) {
      evaluation.write(out);
      terminal.print("\nThe full report is " + out.resolve("report.html") + "\n");
    }
    return 0;
  }

  private Evaluator evaluator() {
    // Only the written report shows the baselines.
    Evaluator evaluator =
        Evaluator.create()
            .budgets(budgets)
            .guards(guards)
            .baselines(out != null)
            .adapt(adapt)
            .examples(!noExamples);
    Optional.ofNullable(target).ifPresent(evaluator::target);
    sets.forEach(evaluator::set);
    detectorOptions.passTo(evaluator);
    input.passTo(
        evaluator::encoding, evaluator::labelColumn, evaluator::textColumn, evaluator::header);
    return evaluator;
  }
}
