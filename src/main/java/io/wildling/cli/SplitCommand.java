package io.wildling.cli;

import io.wildling.internal.output.FolderDestination.Layout;
import io.wildling.internal.records.Edit;
import io.wildling.internal.textfile.Reading.PlainLines;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "split",
    description = "Sort records into a folder for each language.",
    customSynopsis = "wildling split --out DIR [OPTION...] [INPUT...]",
    footerHeading = "%nExamples:%n",
    footer = {
      "  wildling split posts.csv --out by-language",
      "  wildling split shards/ --out by-language --min-confidence 0.9"
    })
final class SplitCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Each record goes to DIR/TAG/, under its input's name and in its format.")
  private @Nullable String out;

  @Option(
      names = "--lines",
      description = "Take each line for a text, however much it looks like a table.")
  private boolean lines;

  @Mixin private RecordOptions options = new RecordOptions();

  SplitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if ("-".equals(out)) {
      throw new IllegalArgumentException("split writes many files; name a folder with --out");
    }
    options.run(
        terminal,
        new RecordOptions.Task(
            out,
            Layout.BY_LANGUAGE,
            lines ? PlainLines.ALWAYS : PlainLines.IF_NO_TABLE,
            detector -> (record, verdict) -> Edit.NONE));
    return 0;
  }
}
