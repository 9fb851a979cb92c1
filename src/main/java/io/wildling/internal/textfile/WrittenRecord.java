package io.wildling.internal.textfile;

import io.wildling.internal.io.RowReader.Row;
import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.Edit;
import io.wildling.internal.records.ParsedRecord;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record that still has the text that it was read from. */
interface WrittenRecord extends ParsedRecord {
  Row row();

  /** The row's body with the edit made. */
  String edited(List<AddedColumn> added, Edit edit) throws IOException;

  /** Whether a row has nothing but white space and delimiters. */
  static boolean holdsNothing(Row row, char delimiter) {
    String body = row.body();
    for (int i = 0; i < body.length(); i++) {
      if (body.charAt(i) > ' ' && body.charAt(i) != delimiter) {
        return false;
      }
    }
    return true;
  }

  /** An empty line. */
  record Blank(Row row) implements WrittenRecord {
    @Override
    public List<String> texts() {
      return List.of();
    }

    @Override
    public @Nullable String label() {
      return null;
    }

    @Override
    public boolean isBlank() {
      return true;
    }

    @Override
    public String edited(List<AddedColumn> added, Edit edit) {
      return row.body();
    }
  }
}
