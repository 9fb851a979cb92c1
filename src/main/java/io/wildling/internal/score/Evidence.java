package io.wildling.internal.score;

import io.wildling.internal.model.Costs;
import io.wildling.internal.text.Scripts;

/**
 * What it would cost a text in another script to have borrowed some words. Of a text's scripts, the
 * one that is dearest to explain away is its own.
 */
final class Evidence {
  private static final int WORD = Costs.ofNats(5);
  private static final int SYMBOL = Costs.ofNats(1);
  private static final int SYLLABLE = Costs.ofNats(2.25);
  private static final int UNSPACED_LETTER = Costs.ofNats(1.25);

  /** Every script borrows Latin names freely, but not many, and not the common words. */
  private static final int LATIN_NAME = Costs.ofNats(1);

  private static final int FREE_LATIN_NAMES = 6;
  private static final int GAIN_OF_A_NAME = Costs.ofNats(1.5);

  /** Some language has one of any few names as a common word, by chance. */
  private static final int GAIN_BY_CHANCE = Costs.ofNats(7);

  private Evidence() {}

  /** For one word that is not Latin. A lone letter is more often a symbol than a word. */
  static int ofWord(int script, int length) {
    if (Scripts.isSyllabic(script)) {
      return SYLLABLE;
    }
    if (Scripts.isUnspaced(script)) {
      return UNSPACED_LETTER * length;
    }
    return length == 1 ? SYMBOL : WORD;
  }

  /** Many Latin words count almost in full, whatever they are. */
  static boolean dependsOnGain(int latinWords) {
    return latinWords <= 4 * FREE_LATIN_NAMES;
  }

  /** For Latin words from which their best language gains {@code gain} in the quick pass. */
  static int ofLatin(int words, int gain) {
    if (!dependsOnGain(words)) {
      return words * WORD;
    }
    int asNames = words * LATIN_NAME + Math.max(0, words - FREE_LATIN_NAMES) * (WORD - LATIN_NAME);
    int asProse =
        words * LATIN_NAME + Math.max(0, gain - words * GAIN_OF_A_NAME - GAIN_BY_CHANCE) * 3 / 2;
    return Math.min(words * WORD, Math.max(asNames, asProse));
  }
}
