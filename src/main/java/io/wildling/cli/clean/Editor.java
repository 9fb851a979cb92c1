package io.wildling.cli.clean;

import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.Edit;
import io.wildling.internal.records.ParsedRecord;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a command makes of a record. Any thread may call it. */
public interface Editor {
  /** Null to leave the record out. */
  @Nullable Edit edit(ParsedRecord record, RecordLanguage verdict);

  default List<AddedColumn> addedColumns() {
    return List.of();
  }

  /** Whether empty lines between the records are written too. */
  default boolean keepsBlanks() {
    return false;
  }
}
