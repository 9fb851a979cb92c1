package io.wildling.internal.text;

/**
 * Words that have fallen apart: s p a c e d letters, and accents that stand before their letter.
 */
final class LooseLetters {
  /** Accents as PDF files and LaTeX's output give them, and the marks that they stand for. */
  private static final String LOOSE = "´¨¸ˆˇ˘˙˚˛˜˝";

  private static final String COMBINING =
      "\u0301\u0308\u0327\u0302\u030c\u0306\u0307\u030a\u0328\u0303\u030b";

  private static final int MIN_SPACED_WORDS = 5;

  /** Spaced text has words of one letter, but for a few that were left whole. */
  private static final double MAX_SPACED_WORD_LETTERS = 1.5;

  private LooseLetters() {}

  static boolean areSpaced(Words words) {
    int count = words.count();
    return count >= MIN_SPACED_WORDS
        && words.start(count) < MAX_SPACED_WORD_LETTERS * count
        && !Scripts.isSyllabic(words.script(count / 2));
  }

  static boolean isLooseAccent(char accent, char next) {
    return accent >= '¨'
        && accent <= '˝'
        && !CharTable.isLetter(accent)
        && CharTable.isLetter(next)
        && LOOSE.indexOf(accent) >= 0;
  }

  /** The first character that stands alone between two letters is taken to be the spacer. */
  static void join(char[] chars, int length) {
    char spacer = 0;
    for (int i = 1; i + 1 < length; i++) {
      if (!CharTable.isLetter(chars[i]) && isLone(chars, i - 1) && isLone(chars, i + 1)) {
        spacer = spacer == 0 ? chars[i] : spacer;
        chars[i] = chars[i] == spacer ? Words.NOTHING : chars[i];
      }
    }
  }

  static void attachAccents(char[] chars, int length) {
    for (int i = 0; i + 1 < length; i++) {
      int accent = LOOSE.indexOf(chars[i]);
      if (accent >= 0 && CharTable.isLetter(chars[i + 1])) {
        chars[i] = chars[i + 1];
        chars[++i] = COMBINING.charAt(accent);
      }
    }
  }

  private static boolean isLone(char[] chars, int at) {
    return CharTable.isLetter(chars[at])
        && !CharTable.isLetter(chars[at + 1])
        && (at == 0 || !CharTable.isLetter(chars[at - 1]));
  }
}
