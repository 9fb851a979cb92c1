package io.wildling.internal.textfile;

import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.Edit;
import io.wildling.internal.records.ParsedRecord;
import io.wildling.internal.records.RecordWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes rows in UTF-8, each with the line ending that it had. */
final class TextWriter implements RecordWriter {
  private final OutputStream out;
  private final List<AddedColumn> added;
  private boolean lineIsOpen;

  TextWriter(OutputStream out, List<AddedColumn> added) {
    this.out = out;
    this.added = added;
  }

  @Override
  public void write(ParsedRecord record, Edit edit) throws IOException {
    WrittenRecord written = (WrittenRecord) record;
    writeLine(written.edited(added, edit), written.row().ending());
  }

  /** A file's last line may lack its ending, and gets one only if another file's lines follow. */
  void writeLine(String body, String ending) throws IOException {
    if (lineIsOpen) {
      out.write('\n');
    }
    out.write(body.getBytes(StandardCharsets.UTF_8));
    out.write(ending.getBytes(StandardCharsets.UTF_8));
    lineIsOpen = ending.isEmpty();
  }
}
