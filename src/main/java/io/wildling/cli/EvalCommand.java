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

@Command(name = "eval", description = "Measure a model on labelled text, or accuracy against size.")
final class EvalCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "SET",
      description = "Labelled files or folders, as for train.")
  private List<Path> sets = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write CSV files and report.html here.")
  private @Nullable Path out;

  @Option(
      names = "--model",
      paramLabel = "PATH",
      description = "A CSV model folder or, without --budgets, a compiled model.")
  private @Nullable Path model;

  @Option(
      names = "--languages",
      split = ",",
      paramLabel = "TAG",
      description = "Answer only these.")
  private List<String> languages = new ArrayList<>();

  @Option(
      names = "--budgets",
      split = ",",
      paramLabel = "SIZE",
      converter = Converters.Size.class,
      description = "Compile and measure a model of each size, as in 2MB,8MB,30MB.")
  private List<Long> budgets = new ArrayList<>();

  @Option(
      names = "--guards",
      split = ",",
      paramLabel = "GUARD",
      converter = Converters.GuardName.class,
      description = "Try these at each size: none, bloom, fp8, fp16, keys.")
  private List<Guard> guards = new ArrayList<>();

  @Option(
      names = "--target",
      paramLabel = "PERCENT",
      description = "Find the smallest model that reaches this accuracy, as in 95.")
  private @Nullable Double target;

  @Option(
      names = "--adapt",
      description = "Adapt to each set's mix of languages, as label --adapt does.")
  private boolean adapt;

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
    Evaluator evaluator =
        Evaluator.create()
            .languages(languages)
            .budgets(budgets)
            .guards(guards)
            .adapt(adapt)
            .examples(!noExamples);
    Optional.ofNullable(target).ifPresent(evaluator::target);
    sets.forEach(evaluator::set);
    input.passTo(
        evaluator::encoding, evaluator::labelColumn, evaluator::textColumn, evaluator::header);
    if (model != null && !Converters.isDefault(model)) {
      evaluator.model(model);
    }
    Evaluation evaluation;
    try (Progress progress = new Progress("Models", !budgets.isEmpty() || target != null)) {
      evaluator.onProgress(
          progress.isShown()
              ? progress
              : (done, total) -> terminal.note("measured " + done + " of " + total + " models"));
      evaluation = evaluator.run();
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
}
