package io.wildling.internal.parquet;

import io.wildling.internal.records.AddedColumn;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Some programs keep their own copy of the schema in the footer, with types that Parquet lacks.
 * Added columns must go into those copies too: Spark would hide the columns, and Arrow would ignore
 * its copy. A copy that we cannot extend is dropped, and the program then reads Parquet's schema.
 */
final class SchemaCopies {
  static final String ARROW = "ARROW:schema";
  static final String SPARK = "org.apache.spark.sql.parquet.row.metadata";
  private static final List<String> AVRO = List.of("avro.schema", "parquet.avro.schema");

  private static final String SPARK_START = "{\"type\":\"struct\",\"fields\":[{";
  private static final String SPARK_END = "]}";

  private SchemaCopies() {}

  /** A footer's keys and values, for the same file with more columns. */
  static Map<String, String> withColumns(Map<String, String> stored, List<AddedColumn> added) {
    Map<String, String> properties = new TreeMap<>(stored);
    if (!added.isEmpty()) {
      properties.computeIfPresent(ARROW, (key, schema) -> arrow(schema, added));
      properties.computeIfPresent(SPARK, (key, schema) -> spark(schema, added));
      AVRO.forEach(properties::remove);
    }
    return properties;
  }

  private static @Nullable String arrow(String schema, List<AddedColumn> added) {
    try {
      return ArrowSchema.withColumns(schema, added);
    } catch (RuntimeException notAsExpected) {
      return null;
    }
  }

  private static @Nullable String spark(String schema, List<AddedColumn> added) {
    if (!schema.startsWith(SPARK_START) || !schema.endsWith(SPARK_END)) {
      return null;
    }
    String opened = schema.substring(0, schema.length() - SPARK_END.length());
    return added.stream()
        .map(SchemaCopies::sparkField)
        .collect(Collectors.joining(",", opened + ",", SPARK_END));
  }

  private static String sparkField(AddedColumn column) {
    String type =
        switch (column.type()) {
          case TAG -> "'string'";
          case FRACTION -> "'double'";
          case FLAG -> "'boolean'";
          case SHARES ->
              "{'type':'map','keyType':'string','valueType':'double','valueContainsNull':false}";
        };
    return "{'name':'%s','type':%s,'nullable':false,'metadata':{}}"
        .formatted(column.name(), type)
        .replace('\'', '"');
  }
}
