package io.wildling.internal.compile;

/**
 * What a compiled model keeps.
 *
 * @param classes so many of the model's languages and other classes, from the first
 * @param grams the least worth of a gram that is kept
 * @param words the same for words
 * @param forSpeed whether bytes may be spent on speed
 */
record Cut(int classes, float grams, float words, Compilation.Parts parts, boolean forSpeed) {
  /** A threshold that keeps every posting. */
  static final float ALL = 0;

  /** And one that keeps none. */
  static final float NONE = Float.POSITIVE_INFINITY;

  /** A dense row is faster than a list that has this share of the languages. */
  private static final double DENSE_FOR_SPEED = 0.1;

  /** A row takes a byte a language and a list two, so from here on the row is smaller too. */
  private static final double DENSE_FOR_SIZE = 0.5;

  /** In a script with few languages a row's header outweighs its contents. */
  private static final int MIN_DENSE_POSTINGS = 12;

  /** The classes alone, without a word or a gram. */
  static Cut empty(int classes) {
    return new Cut(classes, NONE, NONE, Compilation.Parts.BOTH, false);
  }

  /** A gram that at least so many of a script's languages have gets a dense row. */
  double minPostingsForRow(int languages) {
    if (forSpeed && languages == 1) {
      // A row spares the look-up of the shorter gram. One language's rows have few possible values,
      // so they are shared and cost little.
      return 1;
    }
    return Math.max(MIN_DENSE_POSTINGS, (forSpeed ? DENSE_FOR_SPEED : DENSE_FOR_SIZE) * languages);
  }

  Cut withGrams(float threshold) {
    return new Cut(classes, threshold, words, parts, forSpeed);
  }

  Cut withWords(float threshold) {
    return new Cut(classes, grams, threshold, parts, forSpeed);
  }
}
