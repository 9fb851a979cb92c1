package io.wildling.internal.score;

import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Rows;
import java.util.Arrays;

/**
 * Adds up dense rows, eight lanes to an addition: the even and the odd bytes of each long go into
 * two sums with 16 bits a lane, which 256 rows cannot overflow.
 */
final class RowSums {
  private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;
  private static final long[] ZEROS = new long[Postings.MAX_LANES / 8];

  private final int[] numbers;
  private final long[] evenSums = new long[ZEROS.length];
  private final long[] oddSums = new long[ZEROS.length];

  /** Only keeps the JIT from dropping the reads in {@link #fetch}. */
  @SuppressWarnings("UnusedVariable")
  private long fetched;

  RowSums(int places) {
    numbers = new int[places];
  }

  void set(int place, int row) {
    numbers[place] = row;
  }

  /** Java has no prefetch, so this reads each row's cache lines to have all the misses overlap. */
  void fetch(Rows rows, int places) {
    int last = rows.get(0).length - 1;
    long sum = 0;
    for (int place = 0; place < places; place++) {
      long[] row = rows.get(numbers[place]);
      sum += row[last / 3] + row[2 * last / 3] + row[last];
    }
    fetched = sum;
  }

  /** Adds the rows at the places from {@code from} up to {@code to}. */
  void addTo(int[] costs, Rows rows, int from, int to) {
    int length = rows.get(0).length;
    Arrays.fill(evenSums, 0, length, 0);
    Arrays.fill(oddSums, 0, length, 0);
    for (int i = from; i < to; i += 4) {
      addFour(
          rows.get(numbers[i]), row(rows, i + 1, to), row(rows, i + 2, to), row(rows, i + 3, to));
    }
    unpack(costs, length, (to - from) * Rows.BIAS);
  }

  private long[] row(Rows rows, int place, int to) {
    return place < to ? rows.get(numbers[place]) : ZEROS;
  }

  private void addFour(long[] a, long[] b, long[] c, long[] d) {
    for (int i = 0; i < a.length; i++) {
      long firstPair = a[i] + b[i];
      long secondPair = c[i] + d[i];
      evenSums[i] += (firstPair & EVEN_BYTES) + (secondPair & EVEN_BYTES);
      oddSums[i] += (firstPair >>> 8 & EVEN_BYTES) + (secondPair >>> 8 & EVEN_BYTES);
    }
  }

  private void unpack(int[] costs, int length, int bias) {
    // An array that ends within the last long gets that long lane by lane.
    int whole = Math.min(length, costs.length / 8);
    for (int lane = 8 * whole; lane < Math.min(costs.length, 8 * length); lane++) {
      long sums = (lane & 1) == 0 ? evenSums[whole] : oddSums[whole];
      costs[lane] += (char) (sums >>> (8 * (lane & 6))) * Costs.PER_WEIGHT - bias;
    }
    for (int i = 0; i < whole; i++) {
      long even = evenSums[i] * Costs.PER_WEIGHT;
      long odd = oddSums[i] * Costs.PER_WEIGHT;
      int lane = 8 * i;
      costs[lane] += (char) even - bias;
      costs[lane + 1] += (char) odd - bias;
      costs[lane + 2] += (char) (even >>> 16) - bias;
      costs[lane + 3] += (char) (odd >>> 16) - bias;
      costs[lane + 4] += (char) (even >>> 32) - bias;
      costs[lane + 5] += (char) (odd >>> 32) - bias;
      costs[lane + 6] += (char) (even >>> 48) - bias;
      costs[lane + 7] += (char) (odd >>> 48) - bias;
    }
  }
}
