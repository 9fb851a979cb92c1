package io.wildling.internal.text;

/**
 * Burmese in the Zawgyi font, which uses Unicode's Myanmar block in a way of its own. It has a code
 * for each shape of a letter, where Unicode has the letters of Mon, Shan and Karen, and it stores a
 * syllable in the order in which it is drawn.
 *
 * <p>The conversion is in place, so where a shape is two characters in Unicode, one is left out,
 * and so is a stacked consonant. What remains is plenty to tell the language.
 */
final class Zawgyi {
  private static final char VOWEL_E = '\u1031';
  private static final char VIRAMA = '\u1039';
  private static final char MEDIAL_YA = '\u103b';
  private static final char MEDIAL_RA = '\u103c';

  /** Zawgyi's shapes, and under each the character that it is in Unicode. */
  private static final String SHAPES =
      "\u1033\u1034\u1039\u103a\u103b\u103c\u103d\u105a\u106a\u106b\u107d\u107e\u107f\u1080"
          + "\u1081\u1082\u1083\u1084\u1086\u1087\u1088\u1089\u108a\u108b\u108c\u108e\u108f\u1090"
          + "\u1094\u1095";

  private static final String CHARACTERS =
      "\u102f\u1030\u103a\u103b\u103c\u103d\u103e\u102b\u1009\u100a\u103b\u103c\u103c\u103c"
          + "\u103c\u103c\u103c\u103c\u103f\u103e\u102f\u1030\u103d\u102d\u102e\u102d\u1014\u101b"
          + "\u1037\u1037";

  /** The other shapes in this range are stacked consonants. */
  private static final char FIRST_STACKED = '\u1060';

  private static final char LAST_STACKED = '\u1097';

  /** The signs that follow a consonant, in Unicode's order. */
  private static final String SIGN_ORDER =
      "\u103b\u103c\u103d\u103e\u1031\u102d\u102e\u1032\u102f\u1030\u102b\u102c\u1036\u1037\u103a"
          + "\u1038";

  /** Zawgyi breaks Unicode's rules every few letters. Rarer slips are typing errors. */
  private static final int MAX_LETTERS_PER_SLIP = 60;

  private Zawgyi() {}

  /**
   * Whether a text has what Unicode never has: a sign that follows nothing, or a virama that stacks
   * nothing.
   */
  static boolean isLikely(char[] chars, int length) {
    int slips = 0;
    int letters = 0;
    for (int i = 0; i < length; i++) {
      char c = chars[i];
      char before = i == 0 ? ' ' : chars[i - 1];
      letters += isMyanmar(c) ? 1 : 0;
      boolean leads = (c == VOWEL_E || c == MEDIAL_YA) && !takesSign(before);
      slips += leads || (c == VIRAMA && !isConsonant(chars[i + 1])) ? 1 : 0;
    }
    return slips > 0 && slips * MAX_LETTERS_PER_SLIP >= letters;
  }

  static void toUnicode(char[] chars, int length) {
    for (int i = 0; i < length; i++) {
      int shape = isMyanmar(chars[i]) ? SHAPES.indexOf(chars[i]) : -1;
      if (shape >= 0) {
        chars[i] = CHARACTERS.charAt(shape);
      } else if (chars[i] >= FIRST_STACKED && chars[i] <= LAST_STACKED) {
        chars[i] = Words.NOTHING;
      }
    }
    for (int i = 0; i < length; ) {
      i = reorderSyllable(chars, i);
    }
  }

  /** Puts the consonant before the signs that are drawn to its left; returns the syllable's end. */
  private static int reorderSyllable(char[] chars, int start) {
    int consonant = start;
    while (isDrawnFirst(chars[consonant])) {
      consonant++;
    }
    if (!isConsonant(chars[consonant])) {
      return consonant + 1;
    }
    int end = consonant + 1;
    while ((rank(chars[end]) >= 0 && !isDrawnFirst(chars[end])) || chars[end] == Words.NOTHING) {
      end++;
    }
    for (int i = start + 1; i < end; i++) {
      char c = chars[i];
      int at = i;
      for (; at > start && rank(chars[at - 1]) > rank(c); at--) {
        chars[at] = chars[at - 1];
      }
      chars[at] = c;
    }
    return end;
  }

  /** A consonant comes before all signs. */
  private static int rank(char c) {
    return SIGN_ORDER.indexOf(c);
  }

  private static boolean isDrawnFirst(char c) {
    return c == VOWEL_E || c == MEDIAL_RA;
  }

  /** A consonant or a medial of any language, or the asat in a contraction. */
  private static boolean takesSign(char c) {
    return isConsonant(c)
        || (c >= MEDIAL_YA && c <= '\u103e')
        || (c >= '\u1050' && c <= '\u109f')
        || c == '\u1040'
        || c == '\u103a'
        || c == VOWEL_E
        || (c >= '\u200b' && c <= '\u200d');
  }

  private static boolean isConsonant(char c) {
    return (c >= '\u1000' && c <= '\u102a') || c == '\u103f' || (c >= '\u105a' && c <= '\u105d');
  }

  static boolean isMyanmar(char c) {
    return c >= '\u1000' && c <= '\u109f';
  }
}
