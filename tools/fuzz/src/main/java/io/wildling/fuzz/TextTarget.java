package io.wildling.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wildling.LanguageDetector;
import io.wildling.Span;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** Any text gives words that a stored model can hold, and spans that cover it. */
public final class TextTarget {
  private static final Tokenizer TOKENIZER = new Tokenizer();

  private static final LanguageDetector DETECTOR = tinyDetector();

  private TextTarget() {}

  private static LanguageDetector tinyDetector() {
    try {
      return LanguageDetector.builder().model(Path.of("tiny.wild")).build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void fuzzerTestOneInput(byte[] input) {
    boolean wide = input.length > 0 && input[0] == 0;
    String text =
        wide ? ByteBuffer.wrap(input).asCharBuffer().toString() : new String(input, UTF_8);
    for (String word : TOKENIZER.split(text)) {
      if (word.length() > Words.MAX_LENGTH || TOKENIZER.splitStored(word).isEmpty()) {
        throw new IllegalStateException(
            "not a word: " + word.chars().mapToObj(Integer::toHexString).toList());
      }
    }
    int end = 0;
    for (Span span : DETECTOR.spans(text)) {
      if (span.start() != end || span.end() <= end) {
        throw new IllegalStateException("span " + span + " after " + end);
      }
      end = span.end();
    }
  }
}
