package io.wildling.internal.compile;

import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Rows;
import java.util.stream.IntStream;

/** Picks the words that get a second, small table, on which most sentences are settled. */
final class CommonWords {
  /** A word table below this size fits the processor's cache as it is. */
  private static final double CACHED_BYTES = 2e6;

  /** About one word in 13,000. */
  private static final int COMMON_WEIGHT =
      (Costs.LIGHTEST_WORD - Costs.ofNats(9.5)) / Costs.PER_WEIGHT;

  /** A posting that gains no more than a nat is not worth its time. */
  private static final int MIN_WEIGHT = Costs.QUICK_FLOOR + Costs.ofNats(1) / Costs.PER_WEIGHT + 1;

  /** Adding a row takes about as long as this many postings. */
  private static final int DENSE_POSTINGS = 16;

  private final PostingList words;
  private final byte[] weights;
  private final int laneCount;
  private final int[] keys;
  private boolean favoursSpeed;

  CommonWords(PostingList words, byte[] weights, int laneCount) {
    this.words = words;
    this.weights = weights;
    this.laneCount = laneCount;
    this.keys =
        IntStream.range(0, weights.length == 0 ? 0 : words.keys.size())
            .filter(key -> postings(key).anyMatch(at -> weights[at] >= COMMON_WEIGHT))
            .toArray();
  }

  void favourSpeed(boolean speed) {
    favoursSpeed = speed;
  }

  double bytes(float threshold, GuardKind guard, double tableBytes) {
    double bytes = 0;
    for (int i = 0; i < keys.length && isWanted(guard, tableBytes); i++) {
      int count = kept(keys[i], threshold).length;
      boolean dense = count >= DENSE_POSTINGS;
      bytes += LexiconBuilder.bytes(words.keys.length(keys[i]), dense ? 1 : count, guard);
      bytes += dense ? (double) Rows.bytesEach(laneCount) : 0;
    }
    return bytes;
  }

  Lexicon build(float threshold, GuardKind guard, double tableBytes) {
    LexiconBuilder lexicon = new LexiconBuilder(words.keys, new double[laneCount]);
    for (int i = 0; i < keys.length && isWanted(guard, tableBytes); i++) {
      int[] kept = kept(keys[i], threshold);
      if (kept.length >= DENSE_POSTINGS && lexicon.hasRoomForRow()) {
        double[] nats = new double[laneCount];
        for (int at : kept) {
          nats[words.lanes[at]] =
              (double) (Costs.QUICK_FLOOR - weights[at]) * Costs.PER_WEIGHT / Costs.PER_NAT;
        }
        lexicon.addRow(keys[i], nats);
      } else {
        for (int at : kept) {
          lexicon.addPosting(words.lanes[at], weights[at]);
        }
        lexicon.endKey(keys[i]);
      }
    }
    return lexicon.build(guard);
  }

  /** Without a guard, every rarer word would pass for a common one. */
  private boolean isWanted(GuardKind guard, double tableBytes) {
    return favoursSpeed && tableBytes > CACHED_BYTES && guard != GuardKind.NONE;
  }

  /**
   * A word that is common in one language counts for all that know it well, or it would mislead.
   */
  private int[] kept(int key, float threshold) {
    return postings(key)
        .filter(at -> words.worths[at] >= threshold && weights[at] >= MIN_WEIGHT)
        .toArray();
  }

  private IntStream postings(int key) {
    return IntStream.range(words.starts[key], words.starts[key + 1]);
  }
}
