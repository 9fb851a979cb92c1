package io.wildling.internal.score;

import io.wildling.internal.model.Nats;

/** Turns a difference of scores into odds, by table: fast, and the same on every machine. */
public final class Odds {
  private static final double[] WHOLE = powers(700, StrictMath.exp(-1));
  private static final double[] FRACTION = powers(Nats.ONE, StrictMath.exp(-1.0 / Nats.ONE));

  private Odds() {}

  /** The odds of what is so far behind. They are never 0. */
  public static double behind(int nats) {
    return WHOLE[Math.min(WHOLE.length - 1, nats / Nats.ONE)] * FRACTION[nats & (Nats.ONE - 1)];
  }

  /** The probability that has these log-odds. */
  public static double sigmoid(int logOdds) {
    double odds = behind(Math.abs(logOdds));
    return (logOdds >= 0 ? 1 : odds) / (1 + odds);
  }

  /** An exponent under 1 counts as 1. */
  public static double power(double base, int exponent) {
    double result = base;
    for (int i = 1; i < exponent; i++) {
      result *= base;
    }
    return result;
  }

  private static double[] powers(int count, double base) {
    double[] powers = new double[count];
    powers[0] = 1;
    for (int i = 1; i < count; i++) {
      powers[i] = powers[i - 1] * base;
    }
    return powers;
  }
}
