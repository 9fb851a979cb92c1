package io.wildling.internal.score;

import io.wildling.internal.model.Costs;

/** Turns a difference in cost into odds, by table: exact enough, and the same on every machine. */
final class Odds {
  private static final int STEPS_PER_NAT = 64;

  /** Beyond this many nats the odds count as none. */
  private static final int NATS = 16;

  /** Odds of 1 in the table; 512 of them still fit an int. */
  private static final double ONE = 1 << 21;

  private static final int[] TABLE = table();

  private Odds() {}

  /** The odds of something that costs {@code extra} more, which may be negative. */
  static double of(int extra, int temperature) {
    long steps = (Math.abs((long) extra) * scale(temperature)) >> 16;
    if (steps >= TABLE.length) {
      return extra > 0 ? 0 : StrictMath.exp(Math.min(600, (double) steps / STEPS_PER_NAT));
    }
    double odds = Math.max(1, TABLE[(int) steps]) / ONE;
    return extra > 0 ? odds : 1 / odds;
  }

  /**
   * The odds of all lanes against the one that costs {@code best}, itself included; {@code steps}
   * is scratch space.
   */
  static double sum(int[] costs, int[] offsets, int best, int temperature, int[] steps) {
    int scale = scale(temperature);
    int reach = ((TABLE.length - 1) << 16) / scale;
    Vectors.scaleSums(steps, costs, offsets, best, reach, scale);
    int sum = 0;
    for (int lane = 0; lane < offsets.length; lane++) {
      sum += TABLE[steps[lane] & (TABLE.length - 1)];
    }
    return sum / ONE;
  }

  /** Table steps for each unit of cost, times 65,536. */
  private static int scale(int temperature) {
    return ((100 * STEPS_PER_NAT / Costs.PER_NAT) << 16) / temperature;
  }

  private static int[] table() {
    int[] table = new int[NATS * STEPS_PER_NAT];
    double ratio = StrictMath.exp(-1.0 / STEPS_PER_NAT);
    double value = ONE;
    for (int i = 0; i < table.length; i++, value *= ratio) {
      table[i] = (int) value;
    }
    return table;
  }
}
