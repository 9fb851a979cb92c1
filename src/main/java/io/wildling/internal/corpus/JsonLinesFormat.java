package io.wildling.internal.corpus;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.wildling.internal.io.BadInputException;
import io.wildling.internal.io.LineReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One JSON object a line. */
record JsonLinesFormat(ReadOptions options, boolean isLabelled) implements CorpusFile.Format {
  private static final JsonFactory JSON = new JsonFactory();

  static JsonLinesFormat recognise(Path file, List<String> firstLines, ReadOptions options)
      throws IOException {
    String first = firstLines.stream().filter(line -> !line.isBlank()).findFirst().orElseThrow();
    boolean labelled;
    try {
      labelled = pick(fields(first, file.toString(), 1), options.labelNames()) != null;
    } catch (BadInputException cutShortOrBad) {
      // Reading will report a bad line with its right number.
      labelled = true;
    }
    return new JsonLinesFormat(options, labelled || options.labelColumn() != null);
  }

  @Override
  public void read(BufferedReader in, RowSink rows) throws IOException {
    LineReader lines = new LineReader(in, rows.file());
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.isBlank()) {
        continue;
      }
      Map<String, String> fields = fields(line, rows.file(), lines.number());
      String text = pick(fields, options.textNames());
      String label = pick(fields, options.labelNames());
      if (text == null || (label == null && isLabelled)) {
        List<String> names = text == null ? options.textNames() : options.labelNames();
        throw rows.error(
            lines.number(),
            "no field named "
                + String.join(" or ", names)
                + "; choose the fields with --label-column and --text-column");
      }
      if (label != null && !isLabelled) {
        throw rows.error(lines.number(), "this line has a label, but the first line has none");
      }
      // FLORES+ keeps the script in a field of its own.
      String script = fields.get("iso_15924");
      rows.text(
          lines.number(), label == null || script == null ? label : label + "_" + script, text);
    }
  }

  private static @Nullable String pick(Map<String, String> fields, List<String> names) {
    return names.stream().filter(fields::containsKey).findFirst().map(fields::get).orElse(null);
  }

  /** The object's plain values, by name in lower case. */
  private static Map<String, String> fields(String line, String file, long number)
      throws IOException {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser json = JSON.createParser(line)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new BadInputException(file, number, "expected one JSON object on each line");
      }
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName().toLowerCase(Locale.ROOT);
        JsonToken value = json.nextToken();
        if (value.isScalarValue()) {
          fields.put(name, value == JsonToken.VALUE_NULL ? "" : json.getText());
        }
        json.skipChildren();
      }
      if (json.nextToken() != null) {
        throw new BadInputException(file, number, "more follows the JSON object");
      }
    } catch (JsonProcessingException e) {
      throw new BadInputException(file, number, "bad JSON: " + e.getOriginalMessage());
    }
    return fields;
  }
}
