package io.wildling.internal.corpus;

import io.wildling.internal.json.JsonObject;
import io.wildling.internal.records.Fields;
import io.wildling.internal.support.Problems;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the text and the label in JSON objects. Each object is judged by itself, so the order of
 * the records changes nothing.
 */
public final class JsonFields {
  private final ReadOptions options;
  private final List<String> textNames;
  private final List<String> labelNames;
  private final List<String> paths;

  public JsonFields(ReadOptions options) {
    this.options = options;
    textNames = options.textColumn() == null ? options.textNames() : options.textPaths();
    labelNames = options.labelNames();
    paths =
        Stream.concat(textNames.stream(), labelNames.stream())
            .filter(name -> name.contains("."))
            .toList();
  }

  /** With each field that is chosen by number replaced by its name among these. */
  public JsonFields withNumbersFrom(JsonObject object) {
    List<String> names = List.copyOf(object.names());
    return new JsonFields(
        options.withTextColumns(
            options.textPaths().stream().map(path -> ReadOptions.named(path, names)).toList()));
  }

  /** The paths that an object must be read with. */
  public List<String> paths() {
    return paths;
  }

  /** For people: which fields hold the text in some objects. */
  public String choice(List<JsonObject> sample) {
    if (options.textColumn() != null) {
      return new Fields(textNames, null, null).describe();
    }
    List<String> used =
        textNames.stream()
            .filter(name -> sample.stream().anyMatch(o -> name.equals(o.firstOf(textNames))))
            .map(Problems::quote)
            .toList();
    return used.isEmpty()
        ? "the text is the first field of: " + String.join(", ", textNames)
        : "the text is " + String.join(", or else ", used);
  }

  public boolean hasText(JsonObject object) {
    return object.firstOf(textNames) != null;
  }

  /** The fields that were asked for by name, and that an object lacks. */
  public List<String> lackedBy(JsonObject object) {
    return options.textPaths().stream().filter(path -> !object.names().contains(path)).toList();
  }

  /** The fields that hold an object's text. */
  List<String> textFields(JsonObject object) throws IOException {
    if (options.textColumn() != null) {
      return textNames;
    }
    String best = object.firstOf(textNames);
    if (best == null) {
      return List.of();
    }
    if (ReadOptions.EQUAL_TEXT_NAMES.contains(best)) {
      for (String other : ReadOptions.EQUAL_TEXT_NAMES) {
        if (!other.equals(best) && object.names().contains(other)) {
          throw new IOException(
              "the text may be in "
                  + Problems.quote(best)
                  + " or in "
                  + Problems.quote(other)
                  + "; choose with --text-column");
        }
      }
    }
    return List.of(best);
  }

  /**
   * An object's texts; none if it lacks the fields.
   *
   * @throws IOException if it is unclear which field is meant, or that holds objects
   */
  public List<JsonObject.Scalar> texts(JsonObject object) throws IOException {
    List<JsonObject.Scalar> texts = new ArrayList<>(1);
    for (String path : textFields(object)) {
      for (JsonObject.Value value : object.values(path)) {
        if (value instanceof JsonObject.Scalar scalar) {
          texts.add(scalar);
        } else if (value instanceof JsonObject.Nested nested && !nested.names().isEmpty()) {
          throw new IOException(holdsObjects(path, nested.names()));
        }
      }
    }
    return texts;
  }

  @Nullable String labelField(JsonObject object) {
    return object.firstOf(labelNames);
  }

  /** With its script, if a field names that. */
  public @Nullable String label(JsonObject object) {
    String field = labelField(object);
    if (field == null) {
      return null;
    }
    String label = object.first(field);
    // A page of a CirrusSearch dump has the code of its wiki, which may not be its language's.
    if (object.names().contains("namespace")) {
      label = Layout.wikiLanguage(label);
    }
    String script = object.firstOf(JsonFormat.SCRIPT_NAMES);
    return script == null ? label : label + "_" + object.first(script);
  }

  /** Stops where some objects have only a title by name, and far more text in another field. */
  public void requireClearTitle(String file, List<JsonObject> sample) throws IOException {
    List<JsonObject> titled =
        sample.stream().filter(object -> "title".equals(object.firstOf(textNames))).toList();
    List<String> names =
        titled.stream().flatMap(object -> object.names().stream()).distinct().toList();
    List<List<String>> rows =
        titled.stream().map(object -> names.stream().map(object::first).toList()).toList();
    Columns.requireClearText(file, names, rows, options);
  }

  /** The complaint about an object that has none of the text's fields, or lacks a named one. */
  public String noText(JsonObject object) {
    List<String> lacked = lackedBy(object);
    return missing(lacked.isEmpty() ? textNames : lacked, object.names())
        + "; choose one with --text-column"
        + suggestedPath(object);
  }

  static String missing(List<String> wanted, Collection<String> names) {
    return "no field named "
        + String.join(" or ", wanted)
        + " among "
        + Headers.list(List.copyOf(names));
  }

  private static String suggestedPath(JsonObject object) {
    for (String name : object.names()) {
      for (JsonObject.Value value : object.values(name)) {
        String inner = value instanceof JsonObject.Nested nested ? usual(nested.names()) : null;
        if (inner != null) {
          return ", as in --text-column " + name + "." + inner;
        }
      }
    }
    return "";
  }

  private static String holdsObjects(String path, List<String> names) {
    if (names.stream().allMatch(name -> name.matches("\\d+"))) {
      return Problems.quote(path)
          + " holds a whole column, as pandas writes by default; save the table with"
          + " to_json(orient=\"records\", lines=True)";
    }
    String usual = usual(names);
    return Fields.holdsObjects(path, usual != null ? usual : names.get(names.size() - 1));
  }

  private static @Nullable String usual(List<String> names) {
    return ReadOptions.DEFAULT.textNames().stream()
        .filter(names::contains)
        .findFirst()
        .orElse(null);
  }
}
