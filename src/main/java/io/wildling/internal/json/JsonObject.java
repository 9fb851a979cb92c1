package io.wildling.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The fields at the top of a JSON object, and those that some paths lead to. Names are in lower
 * case. An array stands for its elements, so a path may have many values.
 */
public final class JsonObject {
  /** One value of a field. */
  public sealed interface Value {}

  /** A string, a number or a truth value, and where it stands in the input. Null is empty. */
  public record Scalar(String text, int start, int end) implements Value {}

  /** An object that no path leads into, with the names of its first fields. */
  public record Nested(List<String> names) implements Value {}

  private static final int MAX_NESTED_NAMES = 30;

  private final Map<String, List<Value>> values;

  private JsonObject(Map<String, List<Value>> values) {
    this.values = values;
  }

  /** Reads a line that holds one object and nothing else. */
  public static JsonObject parse(String line, List<String> paths) throws IOException {
    try (JsonParser json = JsonSyntax.parser(line)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new IOException("expected one JSON object on each line");
      }
      JsonObject object = read(json, paths);
      if (json.nextToken() != null) {
        throw new IOException(
            "more follows the JSON object; end each object's line with a line feed");
      }
      return object;
    } catch (JsonProcessingException e) {
      throw new IOException(JsonSyntax.describe(e), e);
    }
  }

  /** Reads the object whose opening brace the parser is at. */
  public static JsonObject read(JsonParser json, List<String> paths) throws IOException {
    return new JsonObject(fields(json, "", paths));
  }

  /** The names at the top, in order, and then the paths that were followed. */
  public Set<String> names() {
    return values.keySet();
  }

  /** The first of the names that the object has. */
  public @Nullable String firstOf(List<String> names) {
    for (String name : names) {
      if (values.containsKey(name)) {
        return name;
      }
    }
    return null;
  }

  public List<Value> values(String path) {
    return values.getOrDefault(path, List.of());
  }

  /** A field's first value as text; empty if there is none. */
  public String first(String path) {
    List<Value> all = values(path);
    return !all.isEmpty() && all.get(0) instanceof Scalar scalar ? scalar.text : "";
  }

  private static Map<String, List<Value>> fields(JsonParser json, String prefix, List<String> paths)
      throws IOException {
    Map<String, List<Value>> own = new LinkedHashMap<>();
    Map<String, List<Value>> deeper = new HashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName().toLowerCase(Locale.ROOT);
      String path = prefix.isEmpty() ? name : prefix + name;
      List<Value> found = new ArrayList<>(1);
      json.nextToken();
      collect(json, path, paths, found, deeper);
      own.put(path, found);
    }
    // A field whose own name has a dot wins over the path of that spelling.
    deeper.forEach(own::putIfAbsent);
    return own;
  }

  private static void collect(
      JsonParser json,
      String path,
      List<String> paths,
      List<Value> found,
      Map<String, List<Value>> deeper)
      throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        collect(json, path, paths, found, deeper);
      }
    } else if (json.currentToken() != JsonToken.START_OBJECT) {
      found.add(scalar(json));
    } else if (leadsInto(paths, path)) {
      fields(json, path + ".", paths)
          .forEach(
              (inner, more) -> deeper.computeIfAbsent(inner, k -> new ArrayList<>()).addAll(more));
    } else {
      found.add(nested(json));
    }
  }

  private static boolean leadsInto(List<String> paths, String field) {
    for (String path : paths) {
      if (path.startsWith(field) && path.startsWith(".", field.length())) {
        return true;
      }
    }
    return false;
  }

  private static Scalar scalar(JsonParser json) throws IOException {
    int start = (int) json.currentTokenLocation().getCharOffset();
    JsonToken token = json.currentToken();
    String text = json.getText();
    if (token == JsonToken.VALUE_STRING) {
      return new Scalar(text, start, (int) json.currentLocation().getCharOffset());
    }
    // pandas writes NaN for a missing text.
    boolean isMissing = token == JsonToken.VALUE_NULL || text.equals("NaN");
    return new Scalar(isMissing ? "" : text, start, start + text.length());
  }

  private static Nested nested(JsonParser json) throws IOException {
    List<String> names = new ArrayList<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      if (names.size() < MAX_NESTED_NAMES) {
        names.add(json.currentName().toLowerCase(Locale.ROOT));
      }
      json.nextToken();
      json.skipChildren();
    }
    return new Nested(names);
  }
}
