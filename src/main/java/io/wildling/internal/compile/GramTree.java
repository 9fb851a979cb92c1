package io.wildling.internal.compile;

import io.wildling.internal.model.csv.Grams;
import io.wildling.internal.model.csv.Row;
import io.wildling.internal.support.Counts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/**
 * One language's grams, numbered by rank and linked to their parts. The ranks follow the file,
 * except that a context always comes before its grams: so the first so many are a model too.
 */
final class GramTree {
  /** The rank of a gram that the language lacks. */
  static final int NONE = -1;

  private final List<String> texts = new ArrayList<>();
  private final LongArrayList counts = new LongArrayList();
  private final IntArrayList contexts = new IntArrayList();
  private final Object2IntMap<String> ranks;

  GramTree(List<Row> rows) {
    ranks = new Object2IntOpenHashMap<>(rows.size());
    ranks.defaultReturnValue(NONE);
    for (Row row : rows) {
      int rank = intern(row.key());
      counts.set(rank, Math.min(Counts.MAX, counts.getLong(rank) + row.count()));
    }
  }

  int size() {
    return texts.size();
  }

  String text(int rank) {
    return texts.get(rank);
  }

  int rank(String text) {
    return ranks.getInt(text);
  }

  /** It is 0 for a context that has no row of its own. */
  long count(int rank) {
    return counts.getLong(rank);
  }

  /** The gram without its last character; {@link #NONE} for a letter. */
  int context(int rank) {
    return contexts.getInt(rank);
  }

  /** The longest shorter gram that ends alike, or {@link #NONE}. */
  int shorter(int rank) {
    int found = NONE;
    for (String end = Grams.shorter(text(rank)); !end.isEmpty(); end = Grams.shorter(end)) {
      found = rank(end);
      if (found != NONE) {
        break;
      }
    }
    return found;
  }

  private int intern(String text) {
    int rank = rank(text);
    if (rank == NONE) {
      int context = Grams.order(text) > 1 ? intern(Grams.context(text)) : NONE;
      rank = size();
      texts.add(text);
      counts.add(0);
      contexts.add(context);
      ranks.put(text, rank);
    }
    return rank;
  }
}
