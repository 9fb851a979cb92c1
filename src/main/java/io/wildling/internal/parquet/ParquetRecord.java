package io.wildling.internal.parquet;

import io.wildling.internal.records.ParsedRecord;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row whose texts have been read. */
record ParquetRecord(Row row, ChosenColumns chosen, List<String> texts) implements ParsedRecord {
  @Override
  public @Nullable String label() {
    return chosen.labelOf(row);
  }
}
