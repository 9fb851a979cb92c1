package io.wildling.cli;

import io.wildling.LanguageDetector;
import io.wildling.cli.clean.ParagraphFilter;
import io.wildling.cli.clean.Selection;
import io.wildling.cli.clean.Sieve;
import io.wildling.internal.output.FolderDestination.Layout;
import io.wildling.internal.textfile.Reading.PlainLines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "filter",
    description = "Keep or drop the records or lines that are in some languages.",
    customSynopsis = "wildling filter (--keep TAGS | --drop TAGS) [OPTION...] [INPUT...]",
    footerHeading = "%nExamples:%n",
    footer = {
      "  wildling filter --keep de,fr posts.csv",
      "  wildling filter --keep de --paragraphs pages/ --out german/",
      "  wildling filter --drop en,und --lines sentences.txt"
    })
final class FilterCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--keep",
      split = ",",
      paramLabel = "TAG",
      description = "Keep only these languages; und is text without one.")
  private List<String> keep = new ArrayList<>();

  @Option(
      names = "--drop",
      split = ",",
      paramLabel = "TAG",
      description = "Leave out these languages.")
  private List<String> drop = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description =
          "A new file, compressed if its name says so, or a folder that gets a file for each input."
              + " By default standard output.")
  private @Nullable String out;

  @Option(
      names = "--paragraphs",
      description =
          "From each record that is kept, remove the lines that are reliably in a language that is"
              + " not. Short and doubtful lines stay.")
  private boolean paragraphs;

  @Option(
      names = "--lines",
      description = "Take each line for a text, however much it looks like a table.")
  private boolean lines;

  @Mixin private RecordOptions options = new RecordOptions();

  FilterCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (keep.isEmpty() && drop.isEmpty()) {
      throw new IllegalArgumentException("name the languages with --keep or --drop");
    }
    PlainLines plainLines = lines ? PlainLines.ALWAYS : PlainLines.IF_NO_TABLE;
    RecordOptions.Task task = new RecordOptions.Task(out, Layout.MIRRORED, plainLines, this::sieve);
    terminal.remark(options.run(terminal, task).kept());
    return 0;
  }

  private Sieve sieve(LanguageDetector detector) throws IOException {
    Selection selection = Selection.of(detector, keep, drop);
    if (!paragraphs) {
      return new Sieve(selection, null);
    }
    LanguageDetector unlimited = options.detectorOptions().withAllLanguages(detector);
    return new Sieve(selection, new ParagraphFilter(selection, detector, unlimited));
  }
}
