package io.wildling.cli.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.wildling.Detection;
import io.wildling.Language;
import io.wildling.LanguageDetector;
import io.wildling.cli.answer.Answer;
import io.wildling.internal.support.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What each path answers. {@code openapi.json} is the contract. */
class Routes {
  private static final String JSON = "application/json";
  private static final int MAX_PAIRS = 5;
  private static final double MIN_RUNNER_UP = 0.0001;

  /** The one method that a path takes, and its work. */
  record Route(String method, Handler handler) {}

  interface Handler {
    /** Refuses a bad request with an IllegalArgumentException, before any reply is sent. */
    Reply handle(byte[] body);
  }

  private interface Content {
    void write(JsonGenerator json) throws IOException;
  }

  // Field names are the client's, so they are not interned.
  private final JsonFactory factory =
      JsonFactory.builder().disable(JsonFactory.Feature.INTERN_FIELD_NAMES).build();
  private final LanguageDetector detector;
  private final Map<String, Route> routes;

  Routes(LanguageDetector detector) throws IOException {
    this.detector = detector;
    this.routes =
        Map.of(
            "/", file("index.html", "text/html; charset=utf-8"),
            "/page.js", file("page.js", "text/javascript; charset=utf-8"),
            "/openapi.json", file("openapi.json", JSON),
            "/health", new Route("GET", body -> json(200, this::writeHealth)),
            "/languages", new Route("GET", body -> json(200, this::writeLanguages)),
            "/detect", new Route("POST", this::detect),
            "/detect/batch", new Route("POST", this::detectBatch));
  }

  @Nullable Route find(String path) {
    return routes.get(path);
  }

  Reply error(int status, String message) {
    return json(
        status,
        json -> {
          json.writeStartObject();
          json.writeStringField("error", message);
          json.writeEndObject();
        });
  }

  private Reply detect(byte[] body) {
    String text = JsonRequest.parse(factory, body, false, detector).texts().get(0);
    List<Detection> ranking =
        detector.rank(text).stream()
            .filter(d -> d.confidence() >= MIN_RUNNER_UP)
            .limit(MAX_PAIRS)
            .toList();
    List<Detection> shown = ranking.isEmpty() ? List.of(detector.detect(text)) : ranking;
    return json(
        200,
        json -> {
          json.writeStartArray();
          for (Detection detection : shown) {
            json.writeStartArray();
            json.writeString(detection.tag());
            json.writeNumber(Answer.decimal(detection.confidence()));
            json.writeEndArray();
          }
          json.writeEndArray();
        });
  }

  private Reply detectBatch(byte[] body) {
    JsonRequest request = JsonRequest.parse(factory, body, true, detector);
    LanguageDetector chosen = request.detector();
    Answer.Wanted wanted = request.wanted();
    return json(
        200,
        json -> {
          json.writeStartObject();
          json.writeArrayFieldStart("results");
          for (String text : request.texts()) {
            wanted.of(chosen, text).write(json);
          }
          json.writeEndArray();
          json.writeEndObject();
        });
  }

  private void writeHealth(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("status", "ok");
    json.writeNumberField("languages", detector.languages().size());
    json.writeEndObject();
  }

  private void writeLanguages(JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (Language language : detector.languages()) {
      json.writeStartObject();
      json.writeStringField("tag", language.tag());
      json.writeStringField("name", language.name());
      json.writeStringField("script", language.script());
      json.writeStringField("iso639_3", language.iso3Code());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private Reply json(int status, Content content) {
    return new Reply(
        status,
        JSON,
        out -> {
          JsonGenerator json = factory.createGenerator(out);
          content.write(json);
          // Not after a failure: closing adds the missing brackets, and half would pass for all.
          json.close();
        });
  }

  private static Route file(String name, String type) throws IOException {
    byte[] content =
        Resources.text("/io/wildling/cli/http/" + name).getBytes(StandardCharsets.UTF_8);
    return new Route("GET", body -> new Reply(200, type, out -> out.write(content)));
  }
}
