package io.wildling.cli.answer;

import com.fasterxml.jackson.core.JsonGenerator;
import io.wildling.Detection;
import io.wildling.LanguageDetector;
import io.wildling.Span;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the command line and the server say of one text. A part that was not asked for is null. */
public record Answer(
    Detection best,
    @Nullable List<Detection> top,
    @Nullable List<Span> spans,
    @Nullable List<Span> words,
    @Nullable Map<String, Double> shares) {

  /** The parts to give: {@code top} is a number of languages, or 0 for no ranking. */
  public record Wanted(int top, boolean spans, boolean fine, boolean words, boolean shares) {
    /** Whether any part needs the whole text in memory. */
    public boolean needsOffsets() {
      return spans || fine || words || shares;
    }

    public Answer of(LanguageDetector detector, CharSequence text) {
      return new Answer(
          detector.detect(text),
          top == 0 ? null : detector.rank(text).stream().limit(top).toList(),
          fine ? detector.fineSpans(text) : spans ? detector.spans(text) : null,
          words ? detector.words(text) : null,
          shares ? detector.shares(text) : null);
    }
  }

  /** Four decimals, rounded down so that doubt never shows as 1. */
  public static String decimal(double confidence) {
    int scaled = (int) (confidence * 10_000);
    char[] digits = {'0', '.', '0', '0', '0', '0'};
    for (int i = 5; i >= 2; i--, scaled /= 10) {
      digits[i] = (char) ('0' + scaled % 10);
    }
    digits[0] = (char) ('0' + scaled);
    return new String(digits);
  }

  public void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    writeFields(json, best);
    if (top != null) {
      writeRanking(json, top);
    }
    if (spans != null) {
      writeSpans(json, "spans", spans, false);
    }
    if (words != null) {
      writeSpans(json, "words", words, true);
    }
    if (shares != null) {
      json.writeObjectFieldStart("shares");
      for (Map.Entry<String, Double> share : shares.entrySet()) {
        json.writeFieldName(share.getKey());
        json.writeNumber(decimal(share.getValue()));
      }
      json.writeEndObject();
    }
    json.writeBooleanField("reliable", best.isReliable());
    json.writeEndObject();
  }

  private static void writeSpans(JsonGenerator json, String name, List<Span> spans, boolean ranked)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Span span : spans) {
      json.writeStartObject();
      json.writeNumberField("start", span.start());
      json.writeNumberField("end", span.end());
      json.writeStringField("language", span.tag());
      if (ranked) {
        writeRanking(json, span.ranking());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeRanking(JsonGenerator json, List<Detection> ranking) throws IOException {
    json.writeArrayFieldStart("top");
    for (Detection detection : ranking) {
      json.writeStartObject();
      writeFields(json, detection);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeFields(JsonGenerator json, Detection detection) throws IOException {
    json.writeStringField("language", detection.tag());
    json.writeFieldName("confidence");
    json.writeNumber(decimal(detection.confidence()));
  }
}
