package io.wildling.internal.textfile;

import io.wildling.internal.corpus.JsonFields;
import io.wildling.internal.io.RowReader;
import io.wildling.internal.io.RowReader.Row;
import io.wildling.internal.json.JsonObject;
import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.RawRecord;
import io.wildling.internal.records.RecordFormat;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.records.RecordWriter;
import io.wildling.internal.support.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * JSON Lines. A record that lacks the text's field has no text. It is an error only if every record
 * lacks it, which is known at the end; so records are held back until one has the field, and a
 * wrong name usually stops the run before it has written anything.
 */
final class JsonRecords implements RecordSource {
  private static final int MAX_HELD_CHARS = 2_000_000;

  private final Reader in;
  private final String name;
  private final RowReader rows;
  private final JsonFields fields;
  private final String choice;
  private final Consumer<String> warnings;
  private final Deque<Row> held = new ArrayDeque<>();
  private boolean hasSeenText;

  /** What to say if no record turns out to have a text. */
  private @Nullable BadInputException noText;

  JsonRecords(Reader in, String name, List<String> firstLines, Reading reading) throws IOException {
    this.in = in;
    this.name = name;
    warnings = reading.warnings();
    rows = new RowReader(in, name, null);
    if (!firstLines.isEmpty() && firstLines.get(0).strip().equals("{")) {
      throw new BadInputException(
          name + ": has an object over several lines; write it as JSON Lines, as jq -c does");
    }
    JsonFields asked = new JsonFields(reading.options());
    List<JsonObject> sample =
        firstLines.stream().flatMap(line -> readable(line, asked).stream()).toList();
    fields = sample.isEmpty() ? asked : asked.withNumbersFrom(sample.get(0));
    fields.requireClearTitle(name, sample);
    choice = fields.choice(sample);
    holdUntilText();
    warnOfUnseenFields(sample);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public RecordFormat format() {
    return RecordFormat.JSON_LINES;
  }

  @Override
  public String choice() {
    return choice;
  }

  @Override
  public @Nullable RawRecord next() throws IOException {
    Row row = held.isEmpty() ? read() : held.remove();
    return row == null ? null : new TextRow(name, row, this::parse);
  }

  @Override
  public boolean isReady() throws IOException {
    return !held.isEmpty() || rows.isReady();
  }

  @Override
  public boolean hasSameColumns(RecordSource other) {
    return other instanceof JsonRecords;
  }

  @Override
  public RecordWriter newWriter(OutputStream out, List<AddedColumn> added) {
    return new TextWriter(out, added);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void holdUntilText() throws IOException {
    long chars = 0;
    for (Row row; !hasSeenText && chars < MAX_HELD_CHARS && (row = read()) != null; ) {
      held.add(row);
      chars += row.body().length() + 40;
    }
    if (!hasSeenText && noText != null) {
      warnings.accept(noText.getMessage());
    }
  }

  /** One of several names may be mistyped while the others are found. */
  private void warnOfUnseenFields(List<JsonObject> sample) {
    if (hasSeenText && sample.stream().anyMatch(fields::hasText)) {
      for (String path : fields.lackedBy(sample.get(0))) {
        if (sample.stream().noneMatch(object -> object.names().contains(path))) {
          warnings.accept(name + ": none of the first records has a field named " + path);
        }
      }
    }
  }

  private @Nullable Row read() throws IOException {
    Row row = rows.next();
    if (hasSeenText) {
      return row;
    }
    if (row == null && noText != null) {
      throw noText;
    }
    JsonObject object = row == null ? null : readable(row.body(), fields).orElse(null);
    if (row != null && object != null) {
      hasSeenText = fields.hasText(object);
      if (!hasSeenText && noText == null) {
        noText = new BadInputException(name, row.line(), fields.noText(object));
      }
    }
    return row;
  }

  private WrittenRecord parse(Row row) throws IOException {
    if (WrittenRecord.holdsNothing(row, ' ')) {
      return new WrittenRecord.Blank(row);
    }
    JsonObject object = JsonObject.parse(row.body(), fields.paths());
    return new JsonLine(name, row, object, fields.texts(object), fields);
  }

  /** A bad line is reported when its turn comes. */
  private static Optional<JsonObject> readable(String line, JsonFields fields) {
    try {
      return Optional.of(JsonObject.parse(line, fields.paths()));
    } catch (IOException cutShortOrBad) {
      return Optional.empty();
    }
  }
}
