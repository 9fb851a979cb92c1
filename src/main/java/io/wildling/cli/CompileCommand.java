package io.wildling.cli;

import io.wildling.internal.support.Sizes;
import io.wildling.table.Guard;
import io.wildling.train.ModelCompiler;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compile",
    description = "Compile a CSV model into one file that loads fast, whole or cut to size.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  wildling compile default --budget 2MB --languages en,de,fr --out three.wild",
      "  wildling compile my-model --out my-model.wild"
    })
final class CompileCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "MODEL",
      description = "A folder that train wrote, or the word default for the bundled model.")
  private Path model = Path.of("");

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "The file to write.")
  private Path out = Path.of("");

  @Option(
      names = "--budget",
      paramLabel = "SIZE",
      converter = Converters.Size.class,
      description =
          "The most that the file and its memory may take, as in 6MB. Without it, the budget that"
              + " the model was trained with, if any.")
  private @Nullable Long budget;

  @Option(
      names = "--languages",
      split = ",",
      paramLabel = "TAG",
      description =
          "Answer only these languages. The fewer they are, the better each is known in the same"
              + " bytes.")
  private @Nullable List<String> languages;

  @Option(
      names = "--guard",
      paramLabel = "GUARD",
      converter = Converters.GuardName.class,
      description =
          "How unknown words are told from listed ones: none, bloom, fp8 (the default), fp16 or"
              + " keys.")
  private @Nullable Guard guard;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.Encoding.class,
      description = "The encoding of edited CSV files that are not UTF-8 or UTF-16.")
  private @Nullable Charset encoding;

  CompileCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ModelCompiler compiler =
        Converters.isDefault(model) ? ModelCompiler.ofDefault() : ModelCompiler.of(model);
    Optional.ofNullable(budget).ifPresent(compiler::budget);
    Optional.ofNullable(guard).ifPresent(compiler::guard);
    Optional.ofNullable(languages).ifPresent(compiler::languages);
    Optional.ofNullable(encoding).ifPresent(compiler::encoding);
    long retained;
    try (StepProgress progress = Progress.steps(terminal)) {
      compiler.onProgress((done, total) -> progress.show("Compiling", done, total));
      retained = compiler.compile(out);
    }
    terminal.print(
        String.format(
            "Wrote %s: %s MB on disk, %s MB in memory.\n",
            out, Sizes.megabytes(Files.size(out)), Sizes.megabytes(retained)));
    return 0;
  }
}
