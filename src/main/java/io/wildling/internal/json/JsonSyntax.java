package io.wildling.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.wildling.internal.io.LineReader;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;

/** JSON as data sets have it, which includes the NaN and Infinity that Python writes. */
public final class JsonSyntax {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(LineReader.MAX_LENGTH).build())
          .build();

  /** The parts of Jackson's messages that speak to a programmer: its options and its locations. */
  private static final Pattern FOR_PROGRAMMERS =
      Pattern.compile(
          String.join(
              "|",
              ",? from `[^`]*`",
              ":? enable `.*",
              " \\(consider enabling.*",
              " \\([^()]*(Feature|`)[^()]*\\)",
              " \\([^()]*\\[Source:.*"),
          Pattern.DOTALL);

  private JsonSyntax() {}

  public static JsonParser parser(String text) throws IOException {
    return JSON.createParser(text);
  }

  public static JsonParser parser(Reader text) throws IOException {
    return JSON.createParser(text);
  }

  /** A JSON string. Half of a surrogate pair stays escaped, since UTF-8 cannot hold it. */
  public static String quote(String text) {
    StringBuilder json = new StringBuilder("\"");
    new String(JsonStringEncoder.getInstance().quoteAsString(text))
        .codePoints()
        .forEach(
            c -> {
              if (Character.getType(c) == Character.SURROGATE) {
                json.append("\\u").append(Integer.toHexString(c));
              } else {
                json.appendCodePoint(c);
              }
            });
    return json.append('"').toString();
  }

  /** What is wrong, for the person who has the file. */
  public static String describe(JsonProcessingException fault) {
    String message = fault.getOriginalMessage();
    boolean isCutShort =
        fault instanceof JsonEOFException || message.startsWith("Unexpected end-of-input");
    return "bad JSON: "
        + (isCutShort
            ? "it ends before its last bracket or quote is closed"
            : FOR_PROGRAMMERS.matcher(message).replaceAll(""));
  }
}
