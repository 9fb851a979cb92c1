package io.wildling.internal.corpus;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import io.wildling.internal.io.LineReader;
import io.wildling.internal.io.TextFiles;
import io.wildling.internal.support.Problems;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** JSON objects: one a line, one after another, or in an array. */
record JsonFormat(ReadOptions options, boolean isLabelled) implements CorpusFile.Format {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(LineReader.MAX_LENGTH).build())
          .build();

  /** Where FLORES+ and FineWeb-2 keep the script. */
  static final List<String> SCRIPT_NAMES = List.of("iso_15924", "language_script");

  /** Reads the first object, which may be longer than a peek shows. */
  static JsonFormat recognise(Path file, ReadOptions options) throws IOException {
    Map<String, String> first = first(file, options);
    Columns.requireClearText(
        file.toString(),
        List.copyOf(first.keySet()),
        List.of(List.copyOf(first.values())),
        options);
    return new JsonFormat(
        options, name(first, options.labelNames()) != null || options.labelColumn() != null);
  }

  /** The first object's fields; none if it is bad, which reading will report with its line. */
  static Map<String, String> first(Path file, ReadOptions options) throws IOException {
    try (JsonParser json = JSON.createParser(TextFiles.open(file, options.decoding(note -> {})))) {
      return Objects.requireNonNullElse(next(json, options), Map.of());
    } catch (JsonProcessingException bad) {
      return Map.of();
    }
  }

  /** The fields of one line's object. */
  static Map<String, String> fields(String line, ReadOptions options) throws IOException {
    try (JsonParser json = JSON.createParser(line)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new IOException("expected one JSON object on each line");
      }
      Map<String, String> fields = fields(json, "", options);
      if (json.nextToken() != null) {
        throw new IOException("more follows the JSON object");
      }
      return fields;
    } catch (JsonProcessingException e) {
      throw new IOException("bad JSON: " + e.getOriginalMessage(), e);
    }
  }

  /** The first of the names that an object has. */
  static @Nullable String name(Map<String, String> fields, List<String> names) {
    return names.stream().filter(fields::containsKey).findFirst().orElse(null);
  }

  @Override
  public void read(BufferedReader in, RowSink rows) throws IOException {
    JsonParser json = JSON.createParser(in);
    try (json) {
      boolean first = true;
      for (Map<String, String> fields = next(json, options);
          fields != null;
          fields = next(json, options), first = false) {
        take(fields, json.currentLocation().getLineNr(), first, rows);
      }
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation() == null ? json.currentLocation() : e.getLocation();
      throw rows.error(place.getLineNr(), "bad JSON: " + e.getOriginalMessage());
    }
  }

  private void take(Map<String, String> fields, long line, boolean first, RowSink rows)
      throws IOException {
    String text = name(fields, options.textNames());
    String label = name(fields, options.labelNames());
    if (text == null || (label == null && isLabelled)) {
      List<String> names = text == null ? options.textNames() : options.labelNames();
      throw rows.error(
          line,
          "no field named "
              + String.join(" or ", names)
              + " among "
              + Headers.list(List.copyOf(fields.keySet()))
              + "; choose the fields with --label-column and --text-column");
    }
    if (label != null && !isLabelled) {
      throw rows.error(line, "this line has a label, but the first line has none");
    }
    if (first) {
      rows.note(
          (label == null ? "" : "the label is " + Problems.quote(label) + ", and ")
              + "the text is "
              + Problems.quote(text));
    }
    String script = name(fields, SCRIPT_NAMES);
    // A page of a CirrusSearch dump has the code of its wiki, which may not be its language's.
    if (label != null && fields.containsKey("namespace")) {
      fields.computeIfPresent(label, (key, code) -> Layout.wikiLanguage(code));
    }
    rows.text(
        line,
        label == null ? null : fields.get(label) + (script == null ? "" : "_" + fields.get(script)),
        fields.getOrDefault(text, ""));
  }

  /** The next object, or null. A CirrusSearch dump has {"index":…} before each page. */
  private static @Nullable Map<String, String> next(JsonParser json, ReadOptions options)
      throws IOException {
    for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
      if (token.isScalarValue()) {
        throw new com.fasterxml.jackson.core.JsonParseException(json, "expected an object");
      }
      Map<String, String> fields =
          token == JsonToken.START_OBJECT ? fields(json, "", options) : null;
      if (fields != null && !fields.keySet().equals(Set.of("index"))) {
        return fields;
      }
    }
    return null;
  }

  /**
   * By name in lower case. An array stands for its first value, as in HPLT's ranked languages. A
   * chosen path such as {@code data.text} is followed, unless a key has that very name.
   */
  private static Map<String, String> fields(JsonParser json, String path, ReadOptions options)
      throws IOException {
    Map<String, String> fields = new LinkedHashMap<>();
    Map<String, String> nested = new LinkedHashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = path + json.currentName().toLowerCase(Locale.ROOT);
      String value = null;
      if (json.nextToken() == JsonToken.START_ARRAY) {
        while (json.nextToken() != JsonToken.END_ARRAY) {
          value = value == null ? plain(json) : value;
          json.skipChildren();
        }
      } else if (json.currentToken() == JsonToken.START_OBJECT
          && Stream.of(options.textNames(), options.labelNames())
              .anyMatch(names -> names.get(0).startsWith(name + "."))) {
        nested.putAll(fields(json, name + ".", options));
      }
      fields.put(name, value == null ? plain(json) : value);
      json.skipChildren();
    }
    nested.forEach(fields::putIfAbsent);
    return fields;
  }

  private static String plain(JsonParser json) throws IOException {
    return json.currentToken().isScalarValue() && json.currentToken() != JsonToken.VALUE_NULL
        ? json.getText()
        : "";
  }
}
