package io.wildling.cli;

import io.wildling.Detection;
import io.wildling.cli.answer.Answer;
import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.Edit;
import io.wildling.internal.records.ParsedRecord;
import io.wildling.internal.textfile.Reading.PlainLines;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.Callable;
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
    terminal.note(options.run(terminal, PlainLines.NEVER, detector -> new Labeller()));
    return 0;
  }

  private final class Labeller implements RecordOptions.Editor {
    @Override
    public List<AddedColumn> columns() {
      return List.of(
          new AddedColumn(prefix + "language", AddedColumn.Type.TAG),
          new AddedColumn(prefix + "confidence", AddedColumn.Type.FRACTION),
          new AddedColumn(prefix + "reliable", AddedColumn.Type.FLAG));
    }

    @Override
    public Edit edit(ParsedRecord record, Detection answer) {
      return Edit.adding(
          List.of(
              answer.tag(),
              new BigDecimal(Answer.decimal(answer.confidence())),
              answer.isReliable()));
    }
  }
}
