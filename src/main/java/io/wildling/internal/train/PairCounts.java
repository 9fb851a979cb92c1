package io.wildling.internal.train;

import io.wildling.internal.model.csv.Row;
import io.wildling.internal.text.Ideographs;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;

/**
 * Counts which ideographs follow each other. Each is a word of its own, and so has no grams; these
 * pairs are its language's grams instead. They tell Japanese without kana from Chinese.
 */
final class PairCounts {
  private final Map<String, Long> counts = new HashMap<>();

  void addLine(List<String> words, long copies) {
    for (int i = 1; i < words.size(); i++) {
      if (Ideographs.are(words.get(i - 1), 1) && Ideographs.are(words.get(i), 1)) {
        add(words.get(i - 1) + words.get(i), copies);
      }
    }
  }

  void add(String pair, long count) {
    counts.merge(pair, count, Long::sum);
  }

  void forEach(ObjLongConsumer<String> action) {
    counts.forEach(action::accept);
  }

  /** The commonest pairs. Ties go by hash: going by the alphabet would favour a few radicals. */
  List<Row> rows(int limit) {
    return counts.entrySet().stream()
        .map(pair -> new Row(pair.getKey(), pair.getValue()))
        .sorted(
            Comparator.comparingLong(Row::count)
                .reversed()
                .thenComparingInt(row -> row.key().hashCode() * 0x9E3779B9)
                .thenComparing(Row::key))
        .limit(limit)
        .toList();
  }

  void clear() {
    counts.clear();
  }
}
