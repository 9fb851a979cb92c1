package io.wildling.internal.score;

import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Lanes;
import java.util.Arrays;

/**
 * The lanes that may join the shortlist on spelling alone. Of a hundred only a few spell a word
 * well, so they are sifted as {@link GramCosts} leaves them, four to a long.
 */
final class Favourites {
  private static final long ONES = 0x0001_0001_0001_0001L;
  private static final long TOPS = ONES << 15;

  /** No spelling makes up the gap between these two, or lifts either to a part's top bit. */
  private static final int MAX_START = 0x1000;

  private static final int EXCLUDED = 0x3800;

  /** Keeps a start from being negative. */
  private static final int LIFT = 64;

  /** A bit for each group of eight lanes that has a favourite. */
  final long groups;

  /** Each favourite's cost before a word's spelling, and the same for the candidates alone. */
  private final long[] starts;

  private final long[] candidateStarts;

  Favourites(boolean[] chosen, boolean[] isCandidate, int[] offsets, Lanes lanes) {
    long found = 0;
    for (int lane = 0; lane < chosen.length; lane++) {
      found |= chosen[lane] ? 1L << (lane >>> 3) : 0;
    }
    groups = found;
    starts = new long[2 * (Long.SIZE - Long.numberOfLeadingZeros(groups))];
    Arrays.fill(starts, EXCLUDED * ONES);
    candidateStarts = starts.clone();
    for (int lane = 0; lane < chosen.length; lane++) {
      if (chosen[lane]) {
        int cost =
            (offsets[lane] + lanes.wordCosts()[lane]) / Costs.FULL_WORD
                + lanes.unlistedCosts()[lane];
        long change =
            (long) (Math.max(0, Math.min(MAX_START, LIFT + cost / Costs.PER_WEIGHT)) - EXCLUDED)
                << GramCosts.shift(lane);
        starts[GramCosts.place(lane)] += change;
        candidateStarts[GramCosts.place(lane)] += isCandidate[lane] ? change : 0;
      }
    }
  }

  /** Sets a lane's bit in {@code near} if it is within {@code reach} of the best candidate. */
  void markNear(long[] sums, int reach, long[] near) {
    long least = ~TOPS;
    for (long left = groups; left != 0; left &= left - 1) {
      int at = 2 * Long.numberOfTrailingZeros(left);
      least =
          min(least, min(sums[at] + candidateStarts[at], sums[at + 1] + candidateStarts[at + 1]));
    }
    least = min(least, Long.rotateLeft(least, 32));
    long limit = (min(least, Long.rotateLeft(least, 16)) + reach * ONES) | TOPS;
    for (long left = groups; left != 0; left &= left - 1) {
      int group = Long.numberOfTrailingZeros(left);
      long even = (limit - sums[2 * group] - starts[2 * group]) & TOPS;
      long odd = (limit - sums[2 * group + 1] - starts[2 * group + 1]) & TOPS;
      // The product gathers the four pairs of bits in the top byte.
      long byLane = ((even >>> 15 | odd >>> 14) * 0x0100_0400_1000_4000L) >>> 56;
      near[group >>> 3] |= byLane << (8 * group);
    }
  }

  /** The lesser of each of four parts. */
  private static long min(long a, long b) {
    long difference = (a | TOPS) - b;
    long aIsMore = difference & TOPS;
    return a - (difference & (aIsMore - (aIsMore >>> 15)));
  }
}
