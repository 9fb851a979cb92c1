package io.wildling.internal.compile;

import io.wildling.internal.compile.Compilation.Parts;

/**
 * Spends a number of bytes on the grams and words that are worth the most. Their worths are in
 * different units, so each kind gets a share of the room, and what one cannot use goes to the
 * other.
 */
final class Budget {
  /** What the tables would take under a cut. The bytes fall as its thresholds rise. */
  interface Prices {
    double gramBytes(Cut cut);

    double wordBytes(Cut cut);
  }

  /**
   * In less room than this, every byte goes to accuracy. Dense rows make the default model a sixth
   * faster at 6 MB and cost it nothing, but at 2 MB they cost nearly a point on single words.
   */
  private static final long ROOM_FOR_SPEED = 4_000_000;

  /** The grams' best share, as measured in the default model's room. */
  private static final double USUAL_GRAM_SHARE = 0.27;

  private static final double USUAL_ROOM = 30_000_000;

  /** With fewer words listed more are spelled, so the share grows: to 0.45 in 1 MB. */
  private static final double GRAM_SHARE_GROWTH = 0.15;

  /** But the commonest words always say more than further grams. */
  private static final double MAX_GRAM_SHARE = 0.5;

  /** A model of grams alone leaves the rest to the characters that are words, as in Han. */
  private static final double GRAMS_ALONE_SHARE = 0.97;

  /** The search ends when its bounds are so many floats apart, which is 0.05%. */
  private static final int THRESHOLD_PRECISION = 1 << 12;

  private interface Fit {
    boolean at(float threshold);
  }

  private Budget() {}

  /** The fullest cut of so many classes whose tables fit in the room. */
  static Cut spend(long room, int classes, Parts parts, Prices prices) {
    Cut all = new Cut(classes, Cut.ALL, Cut.ALL, parts, room >= ROOM_FOR_SPEED);
    double gramShare = parts == Parts.GRAMS ? GRAMS_ALONE_SHARE : gramShare(room);
    double gramRoom = Math.max(gramShare * (double) room, (double) room - prices.wordBytes(all));
    Cut grams =
        all.withGrams(
            parts == Parts.WORDS
                ? Cut.NONE
                : lowest(threshold -> prices.gramBytes(all.withGrams(threshold)) <= gramRoom));
    double wordRoom = (double) room - prices.gramBytes(grams);
    return grams.withWords(
        lowest(threshold -> prices.wordBytes(grams.withWords(threshold)) <= wordRoom));
  }

  private static double gramShare(long room) {
    double shrinkage = USUAL_ROOM / (double) Math.max(1, room);
    return Math.min(
        MAX_GRAM_SHARE, USUAL_GRAM_SHARE * StrictMath.pow(shrinkage, GRAM_SHARE_GROWTH));
  }

  /** The lowest threshold that fits, by bisection: positive floats sort as their bits do. */
  private static float lowest(Fit fits) {
    if (fits.at(Cut.ALL)) {
      return Cut.ALL;
    }
    int low = 0;
    int high = Float.floatToIntBits(Cut.NONE);
    while (high - low > THRESHOLD_PRECISION) {
      int middle = (low + high) >>> 1;
      if (fits.at(Float.intBitsToFloat(middle))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Float.intBitsToFloat(high);
  }
}
