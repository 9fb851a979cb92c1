package io.wildling.internal.parquet;

import static org.apache.parquet.schema.LogicalTypeAnnotation.stringType;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BOOLEAN;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;

import io.wildling.internal.records.AddedColumn;
import java.util.Iterator;
import java.util.Map;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;

/** The types and the values of the columns that labelling adds. */
final class AddedColumns {
  private AddedColumns() {}

  static Type type(AddedColumn column) {
    return switch (column.type()) {
      case TAG -> Types.required(BINARY).as(stringType()).named(column.name());
      case FRACTION -> Types.required(DOUBLE).named(column.name());
      case FLAG -> Types.required(BOOLEAN).named(column.name());
      case SHARES ->
          Types.requiredMap()
              .key(BINARY)
              .as(stringType())
              .requiredValue(DOUBLE)
              .named(column.name());
    };
  }

  /** Takes the writers of the column's leaves from {@code leaves}. */
  static void write(AddedColumn column, Object value, Iterator<ColumnWriter> leaves) {
    switch (column.type()) {
      case TAG -> leaves.next().write(Binary.fromString((String) value), 0, 0);
      case FRACTION -> leaves.next().write(((Number) value).doubleValue(), 0, 0);
      case FLAG -> leaves.next().write((boolean) value, 0, 0);
      case SHARES -> writeShares((Map<?, ?>) value, leaves.next(), leaves.next());
    }
  }

  private static void writeShares(Map<?, ?> shares, ColumnWriter tags, ColumnWriter fractions) {
    if (shares.isEmpty()) {
      tags.writeNull(0, 0);
      fractions.writeNull(0, 0);
    }
    // The first entry starts the row's map, and the others repeat it.
    int repetition = 0;
    for (Map.Entry<?, ?> share : shares.entrySet()) {
      tags.write(Binary.fromString((String) share.getKey()), repetition, 1);
      fractions.write(((Number) share.getValue()).doubleValue(), repetition, 1);
      repetition = 1;
    }
  }
}
