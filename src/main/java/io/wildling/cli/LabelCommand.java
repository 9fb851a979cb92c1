package io.wildling.cli;

import io.wildling.cli.clean.Labeller;
import io.wildling.internal.output.FolderDestination.Layout;
import io.wildling.internal.textfile.Reading.PlainLines;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "label",
    description = "Add each record's language to CSV, TSV, JSON Lines or Parquet.",
    customSynopsis = "wildling label [OPTION...] [INPUT...]",
    footerHeading = "%nExamples:%n",
    footer = {
      "  wildling label posts.csv --out labelled.csv",
      "  wildling label shards/ --out labelled/ --summary summary.json",
      "  wildling label mail.jsonl --text-column subject --text-column body"
    })
final class LabelCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description =
          "A new file, compressed if its name says so, or a folder that gets a file for each input."
              + " By default standard output.")
  private @Nullable String out;

  @Option(names = "--shares", description = "Also add each language's share of the record's text.")
  private boolean shares;

  @Option(
      names = "--prefix",
      paramLabel = "TEXT",
      description = "Start the new columns' names with this, as in detected_.")
  private String prefix = "";

  @Mixin private RecordOptions options = new RecordOptions();

  LabelCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (!prefix.matches("[\\p{L}\\p{N}_.-]*")) {
      throw new IllegalArgumentException(
          "the prefix may have only letters, digits, '_', '.' and '-'");
    }
    options.run(
        terminal,
        new RecordOptions.Task(
            out,
            Layout.MIRRORED,
            PlainLines.NEVER,
            detector -> new Labeller(detector, prefix, shares)));
    return 0;
  }
}
