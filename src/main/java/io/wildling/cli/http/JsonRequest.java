package io.wildling.cli.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import io.wildling.LanguageDetector;
import io.wildling.cli.answer.Answer;
import io.wildling.internal.json.JsonSyntax;
import io.wildling.internal.support.Problems;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A request's body. Whatever is wrong with it is an IllegalArgumentException that says what. */
final class JsonRequest {
  static final int MAX_TEXTS = 1000;
  private static final int MAX_TOP = 1000;

  private final JsonParser json;
  private final LanguageDetector.Builder options;
  private boolean hasTexts;
  private int top;
  private boolean spans;
  private boolean fine;
  private boolean shares;
  private boolean adapt;
  private List<String> texts = List.of();

  private JsonRequest(JsonParser json, LanguageDetector base) {
    this.json = json;
    this.options = base.toBuilder();
  }

  static JsonRequest parse(JsonFactory factory, byte[] body, boolean batch, LanguageDetector base) {
    try (JsonParser json = factory.createParser(body)) {
      json.enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION.mappedFeature());
      JsonRequest request = new JsonRequest(json, base);
      request.readObject(batch);
      return request;
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      String where =
          place == null ? "" : " at line " + place.getLineNr() + ", column " + place.getColumnNr();
      throw new IllegalArgumentException(JsonSyntax.describe(e).replaceFirst(":", where + ":"), e);
    } catch (IOException e) {
      throw new IllegalArgumentException("bad JSON: " + Problems.describe(e), e);
    }
  }

  List<String> texts() {
    return texts;
  }

  LanguageDetector detector() {
    return adapt ? options.build().adaptedTo(texts) : options.build();
  }

  Answer.Wanted wanted() {
    return new Answer.Wanted(top, spans, fine, false, shares);
  }

  private void readObject(boolean batch) throws IOException {
    require(json.nextToken() == JsonToken.START_OBJECT, "the body must be a JSON object");
    String textField = batch ? "texts" : "text";
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      json.nextToken();
      if (name.equals(textField)) {
        hasTexts = true;
        texts = batch ? strings(name) : List.of(string(name));
      } else {
        require(
            batch,
            "unknown field "
                + Problems.quote(name)
                + "; /detect takes only \"text\", and /detect/batch has options");
        readOption(name);
      }
    }
    require(json.nextToken() == null, "more follows the JSON object");
    require(hasTexts, "the field \"" + textField + "\" is missing");
  }

  private void readOption(String name) throws IOException {
    switch (name) {
      case "languages" -> options.languages(strings(name));
      case "exclude" -> options.exclude(strings(name));
      case "hint" -> options.hint(Locale.forLanguageTag(string(name).replace('_', '-')));
      case "minConfidence" -> {
        require(json.currentToken().isNumeric(), "\"minConfidence\" must be a number");
        options.minimumConfidence(json.getDoubleValue());
      }
      case "top" -> {
        top = json.currentToken() == JsonToken.VALUE_NUMBER_INT ? json.getIntValue() : 0;
        require(top >= 1 && top <= MAX_TOP, "\"top\" must be a whole number from 1 to " + MAX_TOP);
      }
      case "spans" -> spans = flag(name);
      case "fine" -> fine = flag(name);
      case "shares" -> shares = flag(name);
      case "adapt" -> adapt = flag(name);
      case "skipQuoted" -> options.skipQuoted(flag(name));
      default -> throw new IllegalArgumentException("unknown field " + Problems.quote(name));
    }
  }

  private boolean flag(String name) throws IOException {
    require(json.currentToken().isBoolean(), "\"" + name + "\" must be true or false");
    return json.getBooleanValue();
  }

  private String string(String name) throws IOException {
    require(json.currentToken() == JsonToken.VALUE_STRING, "\"" + name + "\" must be a string");
    return json.getText();
  }

  private List<String> strings(String name) throws IOException {
    String complaint = "\"" + name + "\" must be an array of at most " + MAX_TEXTS + " strings";
    require(json.currentToken() == JsonToken.START_ARRAY, complaint);
    List<String> values = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      require(
          json.currentToken() == JsonToken.VALUE_STRING && values.size() < MAX_TEXTS, complaint);
      values.add(json.getText());
    }
    return values;
  }

  private static void require(boolean condition, String complaint) {
    if (!condition) {
      throw new IllegalArgumentException(complaint);
    }
  }
}
