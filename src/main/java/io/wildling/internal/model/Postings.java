package io.wildling.internal.model;

/**
 * The 16-bit values of a {@link Lexicon}. A lane is a language's place among those of one script.
 *
 * <pre>
 * lane:9 weight:6 last:1    a posting; a key with only one holds it in its slot, with last set
 * offset:14 10              a list of postings, from the start of its block's lists
 * row:14 00                 a dense row; row 0 means that the key is unknown
 * </pre>
 */
public final class Postings {
  public static final int MAX_LANES = 512;
  public static final int MAX_WEIGHT = 63;
  public static final int MAX_ROWS = 1 << 14;
  public static final int MISSING = 0;

  /** 32 slots share a list offset, so that 14 bits reach past 31 full lists. */
  public static final int BLOCK_SHIFT = 5;

  private Postings() {}

  public static char posting(int lane, int weight) {
    return (char) (lane << 7 | Math.max(0, Math.min(MAX_WEIGHT, weight)) << 1);
  }

  public static char asLast(int posting) {
    return (char) (posting | 1);
  }

  public static char list(int offset) {
    return (char) (offset << 2 | 2);
  }

  public static char row(int row) {
    return (char) (row << 2);
  }

  public static int lane(int posting) {
    return posting >>> 7;
  }

  public static int weight(int posting) {
    return posting >>> 1 & MAX_WEIGHT;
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
