package io.wildling.internal.model.csv;

/** The parts of a gram, by code point, and what its count is worth. */
public final class Grams {
  /** Absolute discounting takes this from every count and leaves it to the shorter gram. */
  public static final double DISCOUNT = 0.9;

  /** The longest grams are trigrams. */
  public static final int MAX_ORDER = 3;

  private Grams() {}

  /** Roughly the nats saved by a gram that is {@code ratio} times as likely as its shorter form. */
  public static double worth(long count, double ratio) {
    return Math.max(0.1, (double) count - DISCOUNT) * Math.max(0.1, 0.5 + StrictMath.log(ratio));
  }

  /** A letter without a gram costs about 10 nats more. */
  public static double worthOfLetter(long count) {
    return 10.0 * (double) count;
  }

  public static int order(String gram) {
    return gram.codePointCount(0, gram.length());
  }

  /** All but the last character. */
  public static String context(String gram) {
    return gram.substring(0, gram.offsetByCodePoints(gram.length(), -1));
  }

  /** All but the first character: the gram to back off to. */
  public static String shorter(String gram) {
    return gram.substring(gram.offsetByCodePoints(0, 1));
  }
}
