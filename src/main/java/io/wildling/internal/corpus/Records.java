package io.wildling.internal.corpus;

import io.wildling.internal.io.BadInputException;
import io.wildling.internal.io.LineReader;
import io.wildling.internal.io.Problems;
import io.wildling.internal.io.TableLayout;
import io.wildling.internal.io.TextFiles;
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

  /** A record without its line ending, which may be empty at the end of the file. */
  public record Item(long line, String body, String ending) {}

  private final BufferedReader in;
  private final String name;
  private final ReadOptions options;
  private final Kind kind;
  private final @Nullable TableLayout layout;
  private final int textColumn;
  private final List<String> fieldNames;
  private final List<Item> head = new ArrayList<>();
  private final char[] buffer = new char[1 << 16];
  private int position;
  private int limit;
  private long line = 1;

  /** Recognises the format by the name's extension, or else by the first lines. */
  public Records(BufferedReader in, String name, ReadOptions options) throws IOException {
    this.in = in;
    this.name = name;
    this.options = options;
    List<String> lines = TextFiles.peek(in);
    String first = lines.stream().filter(text -> !text.isBlank()).findFirst().orElse("");
    String extension = CorpusFile.extension(Path.of(name));
    if (extension.equals("json") && first.stripLeading().startsWith("[")) {
      throw new BadInputException(
          name + ": is one JSON array; write it as JSON Lines, an object a line");
    }
    boolean json =
        extension.matches("jsonl|ndjson|json")
            || (first.startsWith("{\"") && !extension.matches("csv|tsv|tab"));
    layout =
        json || first.isEmpty()
            ? null
            : findTable(lines, extension.matches("csv|tsv|tab") || options.textColumn() != null);
    kind = json ? Kind.JSON_LINES : layout == null ? Kind.LINES : Kind.TABLE;
    fieldNames =
        layout == null ? jsonNames(first) : layout.hasHeader() ? layout.columns() : List.of();
    textColumn = Columns.find(layout == null ? fieldNames : layout.columns(), options.textNames());
    while (layout != null && line <= layout.linesAbove()) {
      head.add(Objects.requireNonNull(next()));
    }
    Columns.requireClearText(
        name, fieldNames, layout == null ? List.of() : layout.sample(lines), options);
  }

  public Kind kind() {
    return kind;
  }

  /** What stands above the records: any title, and last the header. */
  public List<Item> head() {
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
    return position < limit || in.ready();
  }

  /** The next record, or null after the last. A quoted cell may hold line breaks. */
  public @Nullable Item next() throws IOException {
    StringBuilder body = new StringBuilder();
    long firstLine = line;
    boolean hasQuotes = layout != null && layout.delimiter() != '\t';
    boolean quoted = false;
    boolean mayOpen = true;
    while (fill()) {
      char c = buffer[position++];
      // Old Macs end a table's row with CR alone.
      boolean breaks =
          c == '\n' || (c == '\r' && layout != null && !(fill() && buffer[position] == '\n'));
      line += breaks ? 1 : 0;
      if (breaks && !quoted) {
        boolean crlf = body.length() > 0 && body.charAt(body.length() - 1) == '\r';
        return new Item(
            firstLine,
            body.substring(0, body.length() - (crlf ? 1 : 0)),
            crlf ? "\r\n" : String.valueOf(c));
      }
      boolean toggles = hasQuotes && c == '"' && (quoted || mayOpen);
      quoted ^= toggles;
      mayOpen = !quoted && (toggles || c == delimiter() || (mayOpen && c == ' '));
      if (body.append(c).length() > LineReader.MAX_LENGTH) {
        throw new BadInputException(
            name,
            firstLine,
            "the record is longer than "
                + LineReader.MAX_LENGTH
                + " characters"
                + (quoted ? "; is a quote open?" : ""));
      }
    }
    return body.length() == 0 ? null : new Item(firstLine, body.toString(), "");
  }

  /** A record's text, its fields' names if it has its own, and the cells that it lacks. */
  public record Content(String text, Set<String> names, int missingCells) {}

  /** Empty for a blank record. Any thread may call it. */
  public Optional<Content> parse(Item item) throws IOException {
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
      Map<String, String> fields = JsonFormat.fields(item.body());
      String field =
          textColumn < 0
              ? JsonFormat.name(fields, options.textNames())
              : fieldNames.get(textColumn);
      if (field == null) {
        throw new IOException(
            "no field named "
                + String.join(" or ", options.textNames())
                + "; choose one with --text-column");
      }
      return Optional.of(new Content(fields.getOrDefault(field, ""), fields.keySet(), 0));
    } catch (IOException e) {
      throw new BadInputException(name, item.line(), Problems.describe(e));
    }
  }

  private boolean fill() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    return position < limit;
  }

  private @Nullable TableLayout findTable(List<String> lines, boolean required) throws IOException {
    int number = Columns.number(options.textNames());
    List<String> headings =
        Stream.of(List.of("id"), ReadOptions.DEFAULT.textNames(), ReadOptions.DEFAULT.labelNames())
            .flatMap(List::stream)
            .toList();
    Optional<TableLayout> found =
        number < 0
            ? TableLayout.withHeader(
                lines,
                header ->
                    (required || header.size() > 1)
                        && Columns.find(header, options.textNames()) >= 0)
            : TableLayout.withHeader(
                    lines,
                    header ->
                        header.size() > Math.max(1, number)
                            && header.stream().anyMatch(headings::contains))
                .or(() -> TableLayout.withoutHeader(lines, row -> row.size() > Math.max(1, number)))
                .or(() -> TableLayout.withoutHeader(lines, row -> row.size() > number));
    if (found.isEmpty() && required) {
      throw new BadInputException(
          name,
          1,
          "found no column named "
              + String.join(" or ", options.textNames())
              + "; choose one with --text-column, by name or number");
    }
    return found.orElse(null);
  }

  private List<String> jsonNames(String first) {
    try {
      return kind == Kind.JSON_LINES ? List.copyOf(JsonFormat.fields(first).keySet()) : List.of();
    } catch (IOException cutShortOrBad) {
      // Then each record says for itself, and a bad one is reported with its line.
      return List.of();
    }
  }
}
