package io.wildling.internal.model;

/** Scores are costs: minus the logarithm of a probability, as an integer in eighths of a nat. */
public final class Costs {
  public static final int PER_NAT = 8;

  /** Sums over words are finer, because a word counts in eighths. */
  public static final int WORD_SHIFT = 3;

  public static final int FULL_WORD = 1 << WORD_SHIFT;

  public static final int FINE_PER_NAT = PER_NAT * FULL_WORD;

  /** Postings and rows count in steps of this many cost units. */
  public static final int PER_WEIGHT = 2;

  /** What a word of weight 0 costs; the heaviest costs 2 nats. */
  public static final int LIGHTEST_WORD = 2 * PER_NAT + Postings.MAX_WEIGHT * PER_WEIGHT;

  /** The weight at which a bigram changes nothing. It carries a back-off, so it may also cost. */
  public static final int NEUTRAL_BIGRAM = 24;

  /** A word's gain is its weight above this: the nats by which it beats a probability of e^-12. */
  public static final int GAIN_FLOOR = (LIGHTEST_WORD - 12 * PER_NAT) / PER_WEIGHT;

  private Costs() {}

  public static int ofWeight(int weight) {
    return LIGHTEST_WORD - weight * PER_WEIGHT;
  }

  public static int fine(double nats) {
    return (int) Math.round(nats * FINE_PER_NAT);
  }

  public static int ofNats(double nats) {
    return (int) Math.round(nats * PER_NAT);
  }
}
