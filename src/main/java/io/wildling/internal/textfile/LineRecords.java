package io.wildling.internal.textfile;

import io.wildling.internal.io.RowReader;
import io.wildling.internal.io.RowReader.Row;
import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.Edit;
import io.wildling.internal.records.RawRecord;
import io.wildling.internal.records.RecordFormat;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.records.RecordWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plain lines, each a text. They have no place for added columns. */
final class LineRecords implements RecordSource {
  private final Reader in;
  private final String name;
  private final RowReader rows;

  LineRecords(Reader in, String name) {
    this.in = in;
    this.name = name;
    rows = new RowReader(in, name, null);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public RecordFormat format() {
    return RecordFormat.LINES;
  }

  @Override
  public String choice() {
    return "each line is a text";
  }

  @Override
  public @Nullable RawRecord next() throws IOException {
    Row row = rows.next();
    return row == null ? null : new TextRow(name, row, LineRecords::parse);
  }

  @Override
  public boolean isReady() throws IOException {
    return rows.isReady();
  }

  @Override
  public boolean hasSameColumns(RecordSource other) {
    return other instanceof LineRecords;
  }

  @Override
  public RecordWriter newWriter(OutputStream out, List<AddedColumn> added) {
    return new TextWriter(out, added);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private static WrittenRecord parse(Row row) {
    return WrittenRecord.holdsNothing(row, ' ') ? new WrittenRecord.Blank(row) : new Line(row);
  }

  private record Line(Row row) implements WrittenRecord {
    @Override
    public List<String> texts() {
      return List.of(row.body());
    }

    @Override
    public @Nullable String label() {
      return null;
    }

    @Override
    public String edited(List<AddedColumn> added, Edit edit) {
      return edit.texts() == null ? row.body() : edit.texts().get(0);
    }
  }
}
