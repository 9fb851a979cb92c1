package io.wildling.cli;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.Edit;
import io.wildling.internal.records.ParsedRecord;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.textfile.Reading.PlainLines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "filter",
    description = "Print the records or lines that are in some languages, unchanged.")
final class FilterCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--keep",
      required = true,
      split = ",",
      paramLabel = "TAG",
      description = "The languages to keep; und keeps text without one.")
  private List<String> keep = new ArrayList<>();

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
    terminal.note(
        options.run(
            terminal,
            lines ? PlainLines.ALWAYS : PlainLines.IF_NO_TABLE,
            detector -> new Sieve(tags(detector))));
    return 0;
  }

  private Set<String> tags(LanguageDetector detector) {
    Set<String> tags = new HashSet<>();
    for (String wanted : keep) {
      if (wanted.equalsIgnoreCase(LanguageInfo.UNDETERMINED)) {
        tags.add(LanguageInfo.UNDETERMINED);
      } else {
        detector.toBuilder()
            .languages(wanted)
            .build()
            .languages()
            .forEach(language -> tags.add(language.tag()));
      }
    }
    return tags;
  }

  private record Sieve(Set<String> tags) implements RecordOptions.Editor {
    @Override
    public List<AddedColumn> columns() {
      return List.of();
    }

    @Override
    public @Nullable Edit edit(ParsedRecord record, Detection answer) {
      return !record.isBlank() && tags.contains(answer.tag()) ? Edit.NONE : null;
    }
  }
}
