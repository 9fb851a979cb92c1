package io.wildling.internal.model;

/**
 * The 16-bit values of a {@link Lexicon}. A language is given by its index in its script.
 *
 * <pre>
 * language:9 weight:6 last:1  a posting; a key with only one holds it in its slot, with last set
 * offset:14 10                a list of postings, from the start of its block's lists
 * row:14 00                   a dense row; row 0 means that the key is unknown
 * </pre>
 */
public final class Postings {
  public static final int MAX_LANGUAGES = 512;
  public static final int MAX_ROWS = 1 << 14;
  public static final int MISSING = 0;

  /** The furthest that a list can be from its block's start; see {@link ListStarts}. */
  static final int MAX_OFFSET = (1 << 14) - 1;

  /** The weight at which a bigram changes nothing. It carries a back-off, so it may also cost. */
  public static final int NEUTRAL_BIGRAM = 24;

  private static final int MAX_WEIGHT = 63;

  /** The log-probability of a word of weight 0; the heaviest has -2 nats. */
  static final int LIGHTEST_WORD = -2 * Nats.ONE - MAX_WEIGHT * Nats.STEP;

  /** Where stored models measure a word's commonness from. */
  private static final int UNCOMMON_WORD = -12 * Nats.ONE;

  private Postings() {}

  public static char posting(int language, int weight) {
    return (char) (language << 7 | Math.max(0, Math.min(MAX_WEIGHT, weight)) << 1);
  }

  public static char ofWord(int language, int logProbability) {
    return posting(language, (logProbability - LIGHTEST_WORD + Nats.STEP / 2) / Nats.STEP);
  }

  public static char asLast(int posting) {
    return (char) (posting | 1);
  }

  static char asInner(int posting) {
    return (char) (posting & ~1);
  }

  public static char list(int offset) {
    return (char) (offset << 2 | 2);
  }

  public static char row(int row) {
    return (char) (row << 2);
  }

  public static int language(int posting) {
    return posting >>> 7;
  }

  public static int weight(int posting) {
    return posting >>> 1 & MAX_WEIGHT;
  }

  /** Of a word's posting, in {@link Nats}. */
  public static int logProbability(int posting) {
    return LIGHTEST_WORD + weight(posting) * Nats.STEP;
  }

  /** How much a word belongs to a posting's language: its log-probability and a head start. */
  public static int claim(int posting, int[] headStarts) {
    return logProbability(posting) + headStarts[language(posting)];
  }

  /** Whether one posting has the better claim. Of two equal ones, the lower language has. */
  public static boolean isLikelier(int posting, int other, int[] headStarts) {
    int lead = claim(posting, headStarts) - claim(other, headStarts);
    return lead > 0 || (lead == 0 && language(posting) < language(other));
  }

  /**
   * By how much a word's log-probability exceeds that of an uncommon one, or 0. A missing word has
   * none.
   */
  public static int commonness(int posting) {
    return Math.max(0, logProbability(posting) - UNCOMMON_WORD);
  }

  public static boolean isLast(int posting) {
    return (posting & 1) != 0;
  }

  public static boolean isList(int value) {
    return (value & 3) == 2;
  }

  /** All ones for a list, otherwise 0. */
  public static int listMask(int value) {
    return (((value & 3) ^ 2) - 1) >> 31;
  }

  /** A list's offset or a row's number. */
  public static int index(int value) {
    return value >>> 2;
  }
}
