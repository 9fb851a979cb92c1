package io.wildling.internal.compile;

import io.wildling.internal.model.csv.Grams;
import io.wildling.internal.model.csv.Row;
import io.wildling.internal.support.Counts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * One language's grams, numbered by rank and linked to their parts. The ranks follow the file,
 * except that a context always comes before its grams: so the first so many are a model too.
 */
final class GramTree {
  /** The rank of a gram that the language lacks. */
  static final int NONE = -1;

  /** A gram is packed into a long, with its last code point lowest. Its three at most just fit. */
  private static final int CODE_POINT_BITS = 21;

  private static final long EMPTY = 0;

  private final List<String> texts;
  private final LongArrayList packed;
  private final LongArrayList counts;
  private final IntArrayList contexts;
  private final Long2IntMap ranks;

  GramTree(List<Row> rows) {
    texts = new ArrayList<>(rows.size());
    packed = new LongArrayList(rows.size());
    counts = new LongArrayList(rows.size());
    contexts = new IntArrayList(rows.size());
    ranks = new Long2IntOpenHashMap(rows.size());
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
    return ranks.get(pack(text));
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
    for (int length = order(rank) - 1; length > 0 && found == NONE; length--) {
      found = ranks.get(packed.getLong(rank) & ((1L << (CODE_POINT_BITS * length)) - 1));
    }
    return found;
  }

  int order(int rank) {
    return Grams.order(text(rank));
  }

  private int intern(String text) {
    long gram = pack(text);
    int rank = ranks.get(gram);
    if (rank == NONE) {
      long packedContext = gram >>> CODE_POINT_BITS;
      int context = ranks.get(packedContext);
      if (context == NONE && packedContext != EMPTY) {
        context = intern(Grams.context(text));
      }
      rank = size();
      texts.add(text);
      packed.add(gram);
      counts.add(0);
      contexts.add(context);
      ranks.put(gram, rank);
    }
    return rank;
  }

  private static long pack(String text) {
    long gram = EMPTY;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      // Plus one, so that U+0000 is not lost.
      gram = gram << CODE_POINT_BITS | (text.codePointAt(i) + 1);
    }
    return gram;
  }
}
