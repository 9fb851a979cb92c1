package io.wildling.internal.parquet;

import io.wildling.internal.parquet.Schema.Column;
import io.wildling.internal.records.Fields;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.support.Problems;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/** The columns that hold the chosen fields, and how to read those from a row. */
record ChosenColumns(List<Column> texts, @Nullable Column label, @Nullable Column script) {
  private static final int COLUMNS_TO_NAME = 20;
  private static final char REPLACEMENT = '\uFFFD';

  static ChosenColumns find(String file, Schema schema, Fields fields) throws IOException {
    List<Column> texts = new ArrayList<>();
    for (String path : fields.texts()) {
      texts.add(textColumn(file, schema, path));
    }
    String label = fields.label();
    if (label != null && schema.find(label).isEmpty() && schema.inside(label).isEmpty()) {
      throw missing(file, schema, label, "--label-column");
    }
    return new ChosenColumns(
        texts.stream().distinct().toList(),
        Optional.ofNullable(label).flatMap(schema::find).orElse(null),
        Optional.ofNullable(fields.script()).flatMap(schema::find).orElse(null));
  }

  /** Every value of the text columns, in order. A null gives none. */
  List<String> textsOf(Row row) throws CharacterCodingException {
    List<String> values = new ArrayList<>(texts.size());
    for (Column column : texts) {
      for (Row.Cells cells = row.cells(column); cells.next(); ) {
        if (cells.hasValue()) {
          values.add(decode(cells.binary()));
        }
      }
    }
    return values;
  }

  /** Null if no column holds labels, and empty if this row has none. */
  @Nullable String labelOf(Row row) {
    if (label == null) {
      return null;
    }
    String language = first(row, label);
    String itsScript = script == null ? "" : first(row, script);
    return language.isEmpty() || itsScript.isEmpty() ? language : language + "_" + itsScript;
  }

  private static String first(Row row, Column column) {
    Row.Cells cells = row.cells(column);
    return cells.next() && cells.hasValue() ? cells.display() : "";
  }

  /** The lenient decoder is faster, so the strict one only sees what that may have replaced. */
  private static String decode(Binary value) throws CharacterCodingException {
    String text = value.toStringUsingUTF8();
    return text.indexOf(REPLACEMENT) < 0
        ? text
        : StandardCharsets.UTF_8.newDecoder().decode(value.toByteBuffer()).toString();
  }

  private static Column textColumn(String file, Schema schema, String path) throws IOException {
    Optional<Column> found = schema.find(path);
    if (found.isPresent()) {
      if (!canHoldText(found.get())) {
        throw new BadInputException(
            file + ": " + Problems.quote(path) + " holds no text; choose with --text-column");
      }
      return found.get();
    }
    List<Column> inside = schema.inside(path);
    if (inside.isEmpty()) {
      throw missing(file, schema, path, "--text-column");
    }
    // In a chat, the role comes first and the content last.
    Column example =
        inside.stream().filter(ChosenColumns::canHoldText).reduce(inside.get(0), (a, last) -> last);
    throw new BadInputException(
        file + ": " + Fields.holdsObjects(path, example.path().substring(path.length() + 1)));
  }

  /** A column with nothing but nulls may have been given the type for that. */
  private static boolean canHoldText(Column column) {
    PrimitiveType type = column.descriptor().getPrimitiveType();
    return type.getPrimitiveTypeName() == PrimitiveTypeName.BINARY
        || LogicalTypeAnnotation.unknownType().equals(type.getLogicalTypeAnnotation());
  }

  private static IOException missing(String file, Schema schema, String path, String option) {
    return new BadInputException(
        file
            + ": no column named "
            + Problems.quote(path)
            + " among "
            + schema.columns().stream()
                .limit(COLUMNS_TO_NAME)
                .map(column -> Problems.quote(column.path()))
                .collect(Collectors.joining(", "))
            + (schema.columns().size() > COLUMNS_TO_NAME ? " and more" : "")
            + "; choose one with "
            + option);
  }
}
