package io.wildling.internal.score;

import io.wildling.internal.model.Costs;
import io.wildling.internal.text.Words;
import java.util.Arrays;

/** How much each word of a sentence counts by its capitals: names and titles say little. */
final class Capitals {
  private static final int SHORT_WORD = 3;

  /** By a word's place in the sentence, in parts of {@link Costs#FULL_WORD}. */
  final int[] weights = new int[Piece.MAX_WORDS];

  /**
   * Whether every word starts with a capital, as in a list of names, and not all are in capitals.
   */
  boolean inTitleCase;

  /**
   * By whether the word before, the word itself and the next have a capital, and whether it is
   * short.
   */
  private final int[] byPattern = new int[16];

  Capitals(Tuning tuning) {
    int name = Math.max(1, tuning.scaled(Knob.NAME_WEIGHT, Costs.FULL_WORD));
    int title = Math.max(1, tuning.scaled(Knob.TITLE_WEIGHT, Costs.FULL_WORD));
    for (int pattern = 0; pattern < byPattern.length; pattern++) {
      boolean capital = (pattern & 0b0100) != 0;
      boolean inTitle = capital ? (pattern & 0b1010) != 0 : pattern == 0b1011;
      byPattern[pattern] = inTitle ? title : capital ? name : Costs.FULL_WORD;
    }
  }

  void weigh(Words words, int from, int to) {
    int capitals = words.capital(from);
    // The first word has its capital anyway.
    int window = from + 1 < to ? capitals & words.capital(from + 1) : 0;
    for (int word = from; word < to; word++) {
      int next = words.capital(Math.min(word + 1, to - 1)) & (word + 1 - to) >>> 31;
      capitals += next;
      window = (window << 1 | next) & 0b111;
      weights[word - from] =
          byPattern[window << 1 | (words.end(word) - words.start(word) - SHORT_WORD - 1) >>> 31];
    }
    inTitleCase = false;
    // A capital marks a name only among small letters, or in a script that has none.
    if (2 * capitals > to - from) {
      int titled = 0;
      for (int word = from; word < to; word++) {
        titled += words.isTitleCase(word) ? 1 : 0;
      }
      if (capitals == to - from || titled == 0) {
        Arrays.fill(weights, 0, to - from, Costs.FULL_WORD);
        inTitleCase = 3 * titled >= capitals;
      }
    }
  }
}
