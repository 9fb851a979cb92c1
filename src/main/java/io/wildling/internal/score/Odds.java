package io.wildling.internal.score;

import io.wildling.internal.model.Costs;

/** Turns a difference in cost into odds, by table: exact enough, and the same on every machine. */
public final class Odds {
  /** Beyond this fine cost the odds stay as they are. */
  static final int REACH = 16 * Costs.FINE_PER_NAT;

  private static final float[] TABLE = table();

  private Odds() {}

  /** The odds of something whose fine cost is {@code extra} more, which may be negative. */
  public static double of(double extra) {
    double odds = TABLE[(int) Math.min(REACH, Math.abs(extra))];
    return extra >= 0 ? odds : 1 / odds;
  }

  /** The same for a cost that is not negative, scaled, and without a branch. */
  static double ofDearer(int extra, double scale) {
    return TABLE[Math.min(REACH, (int) (extra * scale))];
  }

  private static float[] table() {
    float[] table = new float[REACH + 1];
    double ratio = StrictMath.exp(-1.0 / Costs.FINE_PER_NAT);
    double value = 1;
    for (int i = 0; i < table.length; i++, value *= ratio) {
      table[i] = (float) value;
    }
    return table;
  }
}
