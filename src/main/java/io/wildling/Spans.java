package io.wildling;

import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.text.Words;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Makes spans of the parts of a cleaned text, given a way to rank each part's languages. */
final class Spans {
  private Spans() {}

  /** Joins neighbours that get the same language. Empty if no part has one. */
  static List<Span> ofParts(
      String clean, List<Integer> starts, Function<CharSequence, List<Detection>> rank) {
    List<Span> spans = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      int end = i + 1 < starts.size() ? starts.get(i + 1) : clean.length();
      Span span =
          new Span(starts.get(i), end, rank.apply(CharBuffer.wrap(clean, starts.get(i), end)));
      Span previous = spans.isEmpty() ? null : spans.get(spans.size() - 1);
      if (previous != null && previous.tag().equals(span.tag())) {
        spans.set(spans.size() - 1, new Span(previous.start(), end, previous.ranking()));
      } else {
        spans.add(span);
      }
    }
    return spans.size() == 1 && spans.get(0).ranking().isEmpty() ? List.of() : List.copyOf(spans);
  }

  static List<Span> ofWords(
      String clean, int tokenizerVersion, Function<CharSequence, List<Detection>> rank) {
    List<Span> spans = new ArrayList<>();
    Tokenizer tokenizer = new Tokenizer(tokenizerVersion);
    for (tokenizer.open(clean); tokenizer.next(); ) {
      Words words = tokenizer.words();
      for (int i = 0; i < words.count(); i++) {
        spans.add(
            new Span(
                (int) words.sourceStart(i), (int) words.sourceEnd(i), rank.apply(words.text(i))));
      }
    }
    return List.copyOf(spans);
  }
}
