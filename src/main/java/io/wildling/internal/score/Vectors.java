package io.wildling.internal.score;

/**
 * Loops over a script's lanes, shaped for Java 17's JIT. It vectorises shifts and masks but not
 * {@code Math.min}, so a minimum is either spelled in those or run as four independent chains.
 */
final class Vectors {
  private Vectors() {}

  static int min(int[] values) {
    int min = Integer.MAX_VALUE;
    for (int value : values) {
      min = Math.min(min, value);
    }
    return min;
  }

  static int minOfSum(int[] values, int[] offsets) {
    int a = Integer.MAX_VALUE;
    int b = a;
    int c = a;
    int d = a;
    int i = 0;
    for (; i < offsets.length - 3; i += 4) {
      a = Math.min(a, values[i] + offsets[i]);
      b = Math.min(b, values[i + 1] + offsets[i + 1]);
      c = Math.min(c, values[i + 2] + offsets[i + 2]);
      d = Math.min(d, values[i + 3] + offsets[i + 3]);
    }
    for (; i < offsets.length; i++) {
      a = Math.min(a, values[i] + offsets[i]);
    }
    return Math.min(Math.min(a, b), Math.min(c, d));
  }

  /** The lane with the lowest sum; the first of equals. */
  static int argMinOfSum(int[] values, int[] offsets) {
    int min = minOfSum(values, offsets);
    int lane = 0;
    while (values[lane] + offsets[lane] != min) {
      lane++;
    }
    return lane;
  }

  static int countSumsBelow(int[] values, int[] offsets, int bar) {
    int count = 0;
    for (int i = 0; i < offsets.length; i++) {
      count += (values[i] + offsets[i] - bar) >>> 31;
    }
    return count;
  }

  static void multiply(int[] products, int[] values, int factor) {
    for (int i = 0; i < products.length; i++) {
      products[i] = values[i] * factor;
    }
  }

  /** Adds each value, counting only an eighth of what lies above {@code knee}. */
  static void addSoftened(int[] totals, int[] values, int knee) {
    for (int i = 0; i < totals.length; i++) {
      int shortfall = knee - values[i];
      int above = shortfall & (shortfall >> 31);
      totals[i] += values[i] + above - (above >> 3);
    }
  }

  /** Each sum's distance from {@code base}, at most {@code reach}, times scale / 65,536. */
  static void scaleSums(int[] scaled, int[] values, int[] offsets, int base, int reach, int scale) {
    int limit = base + reach;
    for (int i = 0; i < offsets.length; i++) {
      int beyond = values[i] + offsets[i] - limit;
      scaled[i] = ((reach + (beyond & (beyond >> 31))) * scale) >> 16;
    }
  }
}
