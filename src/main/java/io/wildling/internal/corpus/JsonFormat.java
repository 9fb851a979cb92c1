package io.wildling.internal.corpus;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.wildling.internal.io.Opener;
import io.wildling.internal.json.JsonObject;
import io.wildling.internal.json.JsonSyntax;
import io.wildling.internal.support.Problems;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** JSON objects: one a line, one after another, or in an array. */
record JsonFormat(ReadOptions options, boolean isLabelled) implements CorpusFile.TextFormat {
  /** Where FLORES+ and FineWeb-2 keep the script. */
  static final List<String> SCRIPT_NAMES = List.of("iso_15924", "language_script");

  /** Reads the first object, which may be longer than a peek shows. */
  static JsonFormat recognise(Path file, ReadOptions options, Opener opener) throws IOException {
    JsonFields fields = new JsonFields(options);
    JsonObject first = firstObject(file, options, opener);
    if (first != null) {
      fields.requireClearTitle(file.toString(), List.of(first));
    }
    return new JsonFormat(
        options,
        options.labelColumn() != null || (first != null && fields.labelField(first) != null));
  }

  /** The first object's fields; none if it is bad, which reading will report with its line. */
  static Map<String, String> first(Path file, ReadOptions options, Opener opener)
      throws IOException {
    JsonObject first = firstObject(file, options, opener);
    Map<String, String> fields = new LinkedHashMap<>();
    if (first != null) {
      first.names().forEach(name -> fields.put(name, first.first(name)));
    }
    return fields;
  }

  /** The first of the names that an object has. */
  static @Nullable String name(Map<String, String> fields, List<String> names) {
    return names.stream().filter(fields::containsKey).findFirst().orElse(null);
  }

  @Override
  public void read(BufferedReader in, RowSink rows) throws IOException {
    JsonFields fields = new JsonFields(options);
    JsonParser json = JsonSyntax.parser(in);
    try (json) {
      boolean isFirst = true;
      for (JsonObject object; (object = next(json, fields)) != null; isFirst = false) {
        long line = json.currentLocation().getLineNr();
        String text = text(object, fields, line, rows);
        String label = label(object, fields, line, rows);
        if (isFirst) {
          rows.note(choice(object, fields));
        }
        rows.text(line, label, text);
      }
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation() == null ? json.currentLocation() : e.getLocation();
      throw rows.error(place.getLineNr(), JsonSyntax.describe(e));
    }
  }

  private static String text(JsonObject object, JsonFields fields, long line, RowSink rows)
      throws IOException {
    if (!fields.hasText(object)) {
      throw rows.error(line, fields.noText(object));
    }
    try {
      return fields.texts(object).stream()
          .map(JsonObject.Scalar::text)
          .collect(Collectors.joining("\n"));
    } catch (IOException e) {
      throw rows.error(line, Problems.describe(e));
    }
  }

  private @Nullable String label(JsonObject object, JsonFields fields, long line, RowSink rows)
      throws IOException {
    String label = fields.label(object);
    if (label == null && isLabelled) {
      throw rows.error(
          line,
          JsonFields.missing(options.labelNames(), object.names())
              + "; choose the fields with --label-column and --text-column");
    }
    if (label != null && !isLabelled) {
      throw rows.error(line, "this line has a label, but the first line has none");
    }
    return label;
  }

  private static String choice(JsonObject object, JsonFields fields) throws IOException {
    String label = fields.labelField(object);
    return (label == null ? "" : "the label is " + Problems.quote(label) + ", and ")
        + "the text is "
        + Headers.list(fields.textFields(object));
  }

  private static @Nullable JsonObject firstObject(Path file, ReadOptions options, Opener opener)
      throws IOException {
    try (JsonParser json = JsonSyntax.parser(opener.open(file, options.decoding(note -> {})))) {
      return next(json, new JsonFields(options));
    } catch (JsonProcessingException bad) {
      return null;
    }
  }

  /** The next object, or null. A CirrusSearch dump has {"index":…} before each page. */
  private static @Nullable JsonObject next(JsonParser json, JsonFields fields) throws IOException {
    for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
      if (token.isScalarValue()) {
        throw new JsonParseException(json, "expected an object");
      }
      if (token == JsonToken.START_OBJECT) {
        JsonObject object = JsonObject.read(json, fields.paths());
        if (!object.names().equals(Set.of("index"))) {
          return object;
        }
      }
    }
    return null;
  }
}
