package io.wildling.internal.textfile;

import io.wildling.internal.corpus.TextTable;
import io.wildling.internal.io.CutRow;
import io.wildling.internal.io.DecodedReader;
import io.wildling.internal.io.RowReader;
import io.wildling.internal.io.RowReader.Row;
import io.wildling.internal.io.TableLayout;
import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.Edit;
import io.wildling.internal.records.RawRecord;
import io.wildling.internal.records.RecordFormat;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.records.RecordWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV or TSV table. */
final class TableRecords implements RecordSource {
  private static final String BYTE_ORDER_MARK = "\ufeff";

  private final DecodedReader in;
  private final String name;
  private final TextTable table;
  private final TableLayout layout;
  private final RowReader rows;
  private final BooleanSupplier staysPlainUtf8;
  private final Consumer<String> warnings;

  /** What stands above the records: any title, and last the header. */
  private final List<Row> head = new ArrayList<>();

  /** Null until the first writer needs to know. */
  private @Nullable Boolean marksOutput;

  TableRecords(
      DecodedReader in,
      String name,
      TextTable table,
      BooleanSupplier staysPlainUtf8,
      Consumer<String> warnings)
      throws IOException {
    this.in = in;
    this.name = name;
    this.table = table;
    this.staysPlainUtf8 = staysPlainUtf8;
    this.warnings = warnings;
    layout = table.layout();
    rows = new RowReader(in, name, layout);
    for (long line = 1; line <= layout.linesAbove(); ) {
      Row row = Objects.requireNonNull(rows.next());
      new TextRow(name, row, WrittenRecord.Blank::new).parse(); // Refuses a bad byte.
      head.add(row);
      line += Math.max(1, (row.body() + " ").lines().count());
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public RecordFormat format() {
    return layout.delimiter() == '\t' ? RecordFormat.TSV : RecordFormat.CSV;
  }

  @Override
  public String choice() {
    return table.choice();
  }

  @Override
  public @Nullable RawRecord next() throws IOException {
    Row row = rows.next();
    if (row == null && Boolean.FALSE.equals(marksOutput) && !in.isPlainUtf8()) {
      warnings.accept(
          "the encoding showed too late to mark the output as UTF-8 for spreadsheets; name it"
              + " with --encoding");
    }
    return row == null ? null : new TextRow(name, row, this::parse);
  }

  @Override
  public boolean isReady() throws IOException {
    return rows.isReady();
  }

  @Override
  public boolean hasSameColumns(RecordSource other) {
    return other instanceof TableRecords that
        && layout.delimiter() == that.layout.delimiter()
        && layout.columns().size() == that.layout.columns().size()
        && header().equals(that.header());
  }

  @Override
  public RecordWriter newWriter(OutputStream out, List<AddedColumn> added) throws IOException {
    AddedColumn.requireUnused(name, added, header());
    if (marksOutput == null) {
      // Without the mark, a spreadsheet would read the UTF-8 that we write in its legacy encoding.
      marksOutput = !(in.isPlainUtf8() && staysPlainUtf8.getAsBoolean());
    }
    if (marksOutput) {
      out.write(BYTE_ORDER_MARK.getBytes(StandardCharsets.UTF_8));
    }
    TextWriter writer = new TextWriter(out, added);
    for (int i = 0; i < head.size(); i++) {
      boolean isHeader = layout.hasHeader() && i == head.size() - 1;
      List<String> names = isHeader ? added.stream().map(AddedColumn::name).toList() : List.of();
      Row row = head.get(i);
      int lacking = isHeader ? layout.columns().size() - layout.split(row.body()).size() : 0;
      writer.writeLine(withCells(row.body(), Math.max(0, lacking), names), row.ending());
    }
    return writer;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private List<String> header() {
    return layout.hasHeader() ? layout.columns() : List.of();
  }

  private WrittenRecord parse(Row row) throws IOException {
    if (WrittenRecord.holdsNothing(row, layout.delimiter())) {
      return new WrittenRecord.Blank(row);
    }
    CutRow cut = layout.cut(row.body());
    List<String> cells = cut.values();
    if (cells.size() > layout.columns().size()) {
      throw new IOException(
          "expected "
              + layout.columns().size()
              + " cells, found "
              + cells.size()
              + "; quote a cell that holds the delimiter");
    }
    return new Cells(row, cut);
  }

  /** Appends cells to a row, after the empty ones that it lacks. */
  private String withCells(String row, int lacking, List<?> values) {
    if (values.isEmpty()) {
      return row;
    }
    StringBuilder longer = new StringBuilder(row);
    longer.append(String.valueOf(layout.delimiter()).repeat(lacking));
    values.forEach(value -> longer.append(layout.delimiter()).append(cell(value)));
    return longer.toString();
  }

  /** Shares are {@code de:0.7500 en:0.2500}, which no delimiter cuts. */
  private static String cell(Object value) {
    return value instanceof Map<?, ?> shares
        ? shares.entrySet().stream()
            .map(share -> share.getKey() + ":" + share.getValue())
            .collect(Collectors.joining(" "))
        : value.toString();
  }

  private final class Cells implements WrittenRecord {
    private final Row row;
    private final CutRow cut;

    Cells(Row row, CutRow cut) {
      this.row = row;
      this.cut = cut;
    }

    @Override
    public Row row() {
      return row;
    }

    @Override
    public List<String> texts() {
      return table.textColumns().stream().map(this::cellAt).toList();
    }

    @Override
    public @Nullable String label() {
      return table.labelColumn() < 0
          ? null
          : cellAt(table.labelColumn()).replace('\u00a0', ' ').strip();
    }

    @Override
    public String edited(List<AddedColumn> added, Edit edit) {
      List<String> texts = edit.texts();
      return withCells(
          texts == null ? row.body() : withTexts(texts),
          layout.columns().size() - cut.values().size(),
          edit.added());
    }

    private String withTexts(List<String> texts) {
      Map<Integer, String> byColumn = new HashMap<>();
      for (int i = 0; i < texts.size(); i++) {
        byColumn.put(table.textColumns().get(i), texts.get(i));
      }
      return cut.with(byColumn);
    }

    private String cellAt(int column) {
      return column < cut.values().size() ? cut.values().get(column) : "";
    }
  }
}
