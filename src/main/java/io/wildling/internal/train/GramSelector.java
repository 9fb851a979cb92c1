package io.wildling.internal.train;

import io.wildling.internal.model.csv.Grams;
import io.wildling.internal.model.csv.Row;
import io.wildling.internal.train.count.Counter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts 1-, 2- and 3-grams once per distinct word, because they have to predict the rare words,
 * and ranks them by how much they add to the shorter gram.
 */
final class GramSelector {
  private static final String BOUNDARY = String.valueOf(Row.BOUNDARY);

  /** Ranks are coarse for the same reason as frequencies: ties compress. */
  private static final double STEPS_PER_NAT = 2;

  private final Counter counts;
  private long characters;

  GramSelector(Counter counts) {
    this.counts = counts;
  }

  void add(String word) {
    String padded = BOUNDARY + word + BOUNDARY;
    int third = -1;
    int second = 0;
    for (int last = 1, end; last < padded.length(); third = second, second = last, last = end) {
      end = padded.offsetByCodePoints(last, 1);
      characters++;
      counts.add(padded.substring(last, end), 1);
      counts.add(padded.substring(second, end), 1);
      if (third >= 0) {
        counts.add(padded.substring(third, end), 1);
      }
    }
  }

  /** The best grams. Each comes after its context, so that every prefix is a whole model. */
  List<Row> rows(int limit) {
    List<Row> rows = new ArrayList<>();
    Map<String, Long> ranks = new HashMap<>();
    counts.forEach(
        (gram, count) -> {
          rows.add(new Row(gram, count));
          long rank = Math.round(STEPS_PER_NAT * StrictMath.log(worth(gram, count)));
          for (String part = gram; !part.isEmpty(); part = Grams.context(part)) {
            ranks.merge(part, rank, Math::max);
          }
        });
    return rows.stream()
        .sorted(
            Comparator.<Row>comparingLong(row -> -ranks.getOrDefault(row.key(), 0L))
                .thenComparing(Row::key))
        .limit(limit)
        .toList();
  }

  private double worth(String gram, long count) {
    if (Grams.order(gram) == 1) {
      return Grams.worthOfLetter(count);
    }
    return Grams.worth(count, probability(gram) / probability(Grams.shorter(gram)));
  }

  private double probability(String gram) {
    String context = Grams.context(gram);
    return (double) counts.get(gram)
        / (double) (context.isEmpty() ? characters : counts.get(context));
  }
}
