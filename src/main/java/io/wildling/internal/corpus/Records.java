package io.wildling.internal.corpus;

import io.wildling.internal.io.RowReader;
import io.wildling.internal.io.RowReader.Row;
import io.wildling.internal.io.TableLayout;
import io.wildling.internal.io.TextFiles;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.support.Problems;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A user's file as records that are kept as they were written, so that they can be given back: rows
 * of a table, lines of JSON, or plain lines.
 */
public final class Records {
  /** What the records are. */
  public enum Kind {
    TABLE,
    JSON_LINES,
    LINES
  }

  private final RowReader rows;
  private final String name;
  private final ReadOptions options;
  private final Kind kind;
  private final @Nullable TableLayout layout;
  private final int textColumn;
  private final List<String> fieldNames;
  private final List<Row> head = new ArrayList<>();

  /**
   * Unless they are {@code plainLines}, goes by the name's extension, or else by the first lines.
   */
  public Records(BufferedReader in, String name, ReadOptions options, boolean plainLines)
      throws IOException {
    this.name = name;
    this.options = options;
    List<String> lines = TextFiles.peek(in);
    String first = lines.stream().filter(text -> !text.isBlank()).findFirst().orElse("");
    String extension = plainLines ? "" : CorpusFile.extension(Path.of(name));
    if (extension.equals("json") && first.stripLeading().startsWith("[")) {
      throw new BadInputException(
          name + ": is one JSON array; write it as JSON Lines, an object a line");
    }
    boolean json =
        extension.matches("jsonl|ndjson|json")
            || (!plainLines && first.startsWith("{\"") && !extension.matches("csv|tsv|tab"));
    layout = json || plainLines || first.isEmpty() ? null : findTable(lines, extension);
    rows = new RowReader(in, name, layout);
    kind = json ? Kind.JSON_LINES : layout == null ? Kind.LINES : Kind.TABLE;
    fieldNames =
        layout == null ? jsonNames(first) : layout.hasHeader() ? layout.columns() : List.of();
    textColumn = Columns.find(layout == null ? fieldNames : layout.columns(), options.textNames());
    for (long line = 1; layout != null && line <= layout.linesAbove(); ) {
      Row row = Objects.requireNonNull(next());
      head.add(row);
      line += Math.max(1, (row.body() + " ").lines().count());
    }
    Columns.requireClearText(
        name, fieldNames, layout == null ? List.of() : layout.sample(lines), options);
  }

  public Kind kind() {
    return kind;
  }

  /** What stands above the records: any title, and last the header. */
  public List<Row> head() {
    return head;
  }

  /** In lower case, the names in the header or the first object; none for other files. */
  public List<String> fieldNames() {
    return fieldNames;
  }

  public char delimiter() {
    return layout == null ? '\t' : layout.delimiter();
  }

  /** Which column or field is read, for people. */
  public String choice() {
    return textColumn < 0
        ? (kind == Kind.LINES
            ? "each line is a text"
            : "the text is the first field of: " + String.join(", ", options.textNames()))
        : "the text is " + Columns.describe(fieldNames, textColumn, !fieldNames.isEmpty());
  }

  public boolean isReady() throws IOException {
    return rows.isReady();
  }

  /** Null after the last. */
  public @Nullable Row next() throws IOException {
    return rows.next();
  }

  /** A record's text, its fields' names if it has its own, and the cells that it lacks. */
  public record Content(String text, Set<String> names, int missingCells) {}

  /** Empty for a blank record. Any thread may call it. */
  public Optional<Content> parse(Row item) throws IOException {
    try {
      if (item.body().chars().allMatch(c -> c <= ' ' || (layout != null && c == delimiter()))) {
        return Optional.empty();
      }
      if (layout != null) {
        List<String> cells = layout.split(item.body());
        if (cells.size() > layout.columns().size()) {
          throw new IOException(
              "expected "
                  + layout.columns().size()
                  + " cells, found "
                  + cells.size()
                  + "; quote a cell that holds the delimiter");
        }
        return Optional.of(
            new Content(
                textColumn < cells.size() ? cells.get(textColumn) : "",
                Set.of(),
                layout.columns().size() - cells.size()));
      }
      if (kind == Kind.LINES) {
        return Optional.of(new Content(item.body(), Set.of(), 0));
      }
      Map<String, String> fields = JsonFormat.fields(item.body(), options);
      String field =
          textColumn < 0
              ? JsonFormat.name(fields, options.textNames())
              : fieldNames.get(textColumn);
      if (field == null) {
        throw new IOException(
            "no field named "
                + String.join(" or ", options.textNames())
                + " among "
                + Headers.list(List.copyOf(fields.keySet()))
                + "; choose one with --text-column");
      }
      return Optional.of(new Content(fields.getOrDefault(field, ""), fields.keySet(), 0));
    } catch (IOException e) {
      throw new BadInputException(name, item.line(), Problems.describe(e));
    }
  }

  private @Nullable TableLayout findTable(List<String> lines, String extension) throws IOException {
    boolean required = extension.matches("csv|tsv|tab") || options.textColumn() != null;
    int number = Columns.number(options.textNames());
    Optional<TableLayout> found =
        number >= 0
            ? Headers.numbered(name, lines, options, number + 1)
            : Headers.named(
                    name, lines, options, header -> Columns.find(header, options.textNames()) >= 0)
                .filter(table -> required || Headers.isEven(table, lines));
    if (found.isEmpty() && (required || Headers.any(lines).isPresent())) {
      throw new BadInputException(
          name,
          1,
          "found no column named "
              + String.join(" or ", options.textNames())
              + Headers.describe(lines)
              + "; choose one with --text-column, by name or number"
              + (required ? "" : ", or filter plain lines with --lines"));
    }
    return found
        .map(
            table ->
                table.columns().size() > 1 || extension.matches("tsv|tab")
                    ? table
                    : oneColumn(table, lines))
        .orElse(null);
  }

  /** Its delimiter is the first that would not cut a cell, as a spreadsheet's would not. */
  private static TableLayout oneColumn(TableLayout table, List<String> lines) {
    return Stream.of(',', ';')
        .map(table::withDelimiter)
        .filter(other -> other.rows(lines).stream().allMatch(row -> row.size() <= 1))
        .findFirst()
        .orElse(table);
  }

  private List<String> jsonNames(String first) {
    try {
      return kind == Kind.JSON_LINES
          ? List.copyOf(JsonFormat.fields(first, options).keySet())
          : List.of();
    } catch (IOException cutShortOrBad) {
      // Then each record says for itself, and a bad one is reported with its line.
      return List.of();
    }
  }
}
