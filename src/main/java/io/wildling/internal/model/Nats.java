package io.wildling.internal.model;

/** Log-probabilities are integers in 64ths of a nat, so that sums are the same on every machine. */
public final class Nats {
  public static final int ONE = 64;

  /** The tables count in steps of a quarter of a nat. */
  public static final int STEP = ONE / 4;

  /** Less than any text can make up. */
  public static final int NEVER = -(1 << 24);

  private Nats() {}

  /** The same as {@code Math.max(0, nats)}, which keeps Java 17 from vectorising a loop. */
  public static int positivePart(int nats) {
    return nats & ~(nats >> 31);
  }

  public static double toNats(int units) {
    return (double) units / ONE;
  }

  public static int of(double nats) {
    return (int) Math.round(nats * ONE);
  }
}
