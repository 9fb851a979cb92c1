package io.wildling.internal.parquet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;

/** A file's columns, under the paths by which users know them. */
final class Schema {
  /**
   * A leaf of the schema.
   *
   * @param index its place among the leaves
   * @param steps the names that lead to it, in lower case, without those that only wrap a list
   */
  record Column(int index, List<String> steps, ColumnDescriptor descriptor) {
    String path() {
      return String.join(".", steps);
    }
  }

  private final MessageType type;
  private final List<ColumnDescriptor> descriptors;
  private final List<Column> columns = new ArrayList<>();

  Schema(MessageType type) {
    this.type = type;
    descriptors = type.getColumns();
    addColumns(type, List.of());
  }

  MessageType type() {
    return type;
  }

  List<Column> columns() {
    return columns;
  }

  /** The names at the top level, as they are written. */
  List<String> names() {
    return type.getFields().stream().map(Type::getName).toList();
  }

  /** A column whose own name has a dot wins over a nested one. */
  Optional<Column> find(String path) {
    return columns.stream()
        .filter(column -> column.path().equals(path))
        .min(Comparator.comparingInt(column -> column.steps().size()));
  }

  /** The columns of the struct, or the list of structs, at a path. */
  List<Column> inside(String path) {
    return columns.stream().filter(column -> column.path().startsWith(path + ".")).toList();
  }

  private void addColumns(Type field, List<String> steps) {
    if (field.isPrimitive()) {
      columns.add(new Column(columns.size(), steps, descriptors.get(columns.size())));
    } else if (LogicalTypeAnnotation.listType().equals(field.getLogicalTypeAnnotation())) {
      addColumns(element(field.asGroupType()), steps);
    } else {
      for (Type inner : field.asGroupType().getFields()) {
        String name = inner.getName().toLowerCase(Locale.ROOT);
        addColumns(inner, Stream.concat(steps.stream(), Stream.of(name)).toList());
      }
    }
  }

  /** A list's element is wrapped in a repeated group, or in older files is that group itself. */
  private static Type element(GroupType list) {
    Type repeated = list.getType(0);
    boolean isWrapper =
        !repeated.isPrimitive()
            && repeated.asGroupType().getFieldCount() == 1
            && !repeated.getName().equals("array")
            && !repeated.getName().equals(list.getName() + "_tuple");
    return isWrapper ? repeated.asGroupType().getType(0) : repeated;
  }
}
