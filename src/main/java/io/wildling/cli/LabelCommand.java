package io.wildling.cli;

import io.wildling.Detection;
import io.wildling.cli.answer.Answer;
import io.wildling.internal.corpus.Records;
import io.wildling.internal.io.RowReader.Row;
import io.wildling.internal.support.BadInputException;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "label",
    description =
        "Add language, confidence and reliable to each record of a CSV, TSV or JSON Lines file.")
final class LabelCommand implements Callable<Integer> {
  private final Terminal terminal;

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
    terminal.note(options.run(terminal, false, (detector, records) -> new Labeller(records)));
    return 0;
  }

  /** Appends to each record as it was written, so no value can change. */
  private final class Labeller implements RecordOptions.Editor {
    private final Records records;
    private final List<String> names =
        Stream.of("language", "confidence", "reliable").map(name -> prefix + name).toList();

    Labeller(Records records) {
      this.records = records;
    }

    @Override
    public String head() throws IOException {
      if (records.kind() == Records.Kind.LINES) {
        throw new BadInputException(
            "found no table with a text column, and no JSON Lines; choose a column with"
                + " --text-column, or use detect --lines for plain lines");
      }
      refuseShadowing(records.fieldNames());
      StringBuilder head = new StringBuilder();
      for (Row item : records.head()) {
        boolean isHeader =
            !records.fieldNames().isEmpty()
                && item.equals(records.head().get(records.head().size() - 1));
        head.append(item.body()).append(isHeader ? cells(0, names) : "").append(item.ending());
      }
      return head.toString();
    }

    @Override
    public String edit(Row item, Records.Content content, Detection answer) throws IOException {
      List<String> values =
          List.of(
              answer.tag(),
              Answer.decimal(answer.confidence()),
              String.valueOf(answer.isReliable()));
      if (records.kind() == Records.Kind.TABLE) {
        return item.body() + cells(content.missingCells(), values) + item.ending();
      }
      refuseShadowing(content.names());
      return item.body().substring(0, item.body().lastIndexOf('}'))
          + (content.names().isEmpty() ? "" : ",")
          + String.format(
              "\"%s\":\"%s\",\"%s\":%s,\"%s\":%s}",
              names.get(0), values.get(0), names.get(1), values.get(1), names.get(2), values.get(2))
          + item.ending();
    }

    @Override
    public boolean keepsBlanks() {
      return true;
    }

    private String cells(int emptyBefore, List<String> values) {
      String delimiter = String.valueOf(records.delimiter());
      return delimiter.repeat(emptyBefore + 1) + String.join(delimiter, values);
    }

    private void refuseShadowing(Collection<String> existing) throws IOException {
      for (String name : names) {
        if (existing.contains(name.toLowerCase(Locale.ROOT))) {
          throw new BadInputException(
              "the input already has \""
                  + name
                  + "\"; name the new columns with --prefix, as in --prefix detected_");
        }
      }
    }
  }
}
