package io.wildling;

import io.wildling.internal.span.Segmenter;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Each language's share of a text. */
final class Shares {
  private Shares() {}

  /** Each tag's share of the letters in the spans of a cleaned text. */
  static Map<String, Double> ofSpans(String clean, List<Span> spans) {
    Map<String, Double> sizes = new TreeMap<>();
    for (Span span : spans) {
      sizes.merge(
          span.tag(),
          Segmenter.size(CharBuffer.wrap(clean, span.start(), span.end())),
          Double::sum);
    }
    double total = sizes.values().stream().reduce(0.0, Double::sum);
    sizes.replaceAll((tag, size) -> size / total);
    return sizes;
  }

  /**
   * The shares, largest first, led by the answer for the whole text.
   *
   * <p>Spans measure words and the answer counts sentences, so the two can disagree on which of two
   * languages is the larger. Neither knows better, and those two then get the mean of their shares.
   */
  static Map<String, Double> ledBy(Detection answer, Map<String, Double> shares) {
    Map<String, Double> settled = new TreeMap<>(shares);
    if (answer.language().isPresent()) {
      settle(answer.tag(), settled);
    }
    Map<String, Double> sorted = new LinkedHashMap<>();
    settled.entrySet().stream()
        .sorted(
            Map.Entry.<String, Double>comparingByValue()
                .reversed()
                .thenComparing(share -> !share.getKey().equals(answer.tag())))
        .forEach(share -> sorted.put(share.getKey(), share.getValue()));
    return Collections.unmodifiableMap(sorted);
  }

  /** Pools the winner's share with those above it, largest first, until none is left above. */
  private static void settle(String winner, Map<String, Double> shares) {
    shares.putIfAbsent(winner, shares.isEmpty() ? 1.0 : 0.0);
    List<String> largestFirst = new ArrayList<>(shares.keySet());
    largestFirst.sort(
        Comparator.comparing((String tag) -> shares.getOrDefault(tag, 0.0)).reversed());
    List<String> pool = new ArrayList<>(List.of(winner));
    double sum = shares.getOrDefault(winner, 0.0);
    for (String tag : largestFirst) {
      double share = shares.getOrDefault(tag, 0.0);
      if (share > sum / pool.size()) {
        pool.add(tag);
        sum += share;
      }
    }
    for (String tag : pool) {
      shares.put(tag, sum / pool.size());
    }
  }
}
