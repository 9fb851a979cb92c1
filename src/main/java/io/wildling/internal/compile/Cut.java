package io.wildling.internal.compile;

/**
 * What a compiled model keeps.
 *
 * @param grams the least worth of a gram that is kept
 * @param words the same for words
 * @param forSpeed whether bytes may be spent on speed
 */
record Cut(float grams, float words, Compilation.Parts parts, boolean forSpeed) {
  /** A threshold that keeps every posting, and one that keeps none. */
  static final float ALL = 0;

  static final float NONE = Float.POSITIVE_INFINITY;

  /** A dense row is faster than a list; only from half of the languages on is it smaller too. */
  private static final double DENSE_FOR_SPEED = 0.1;

  private static final double DENSE_FOR_SIZE = 0.5;

  static final Cut EMPTY = new Cut(NONE, NONE, Compilation.Parts.BOTH, false);

  /** A gram that this share of a script's languages has gets a dense row. */
  double denseShare() {
    return forSpeed ? DENSE_FOR_SPEED : DENSE_FOR_SIZE;
  }

  Cut withGrams(float threshold) {
    return new Cut(threshold, words, parts, forSpeed);
  }

  Cut withWords(float threshold) {
    return new Cut(grams, threshold, parts, forSpeed);
  }
}
