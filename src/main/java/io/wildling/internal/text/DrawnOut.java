package io.wildling.internal.text;

import java.util.Arrays;

/** Finds and undoes what is typed by leaning on a key or two: "sooooo", "jajajaja", "kkkkk". */
final class DrawnOut {
  enum Laughter {
    NONE,
    /** Two letters in turn, as in "haha". Real words do that too. */
    SHORT,
    /** Longer than any real word of so few letters. */
    LONG
  }

  /** A letter that comes so often in a row is stretched. */
  private static final int STRETCHED = 3;

  private static final int MIN_LAUGHTER_LENGTH = 4;

  /** Laughter has at most this many different letters. */
  private static final int MAX_LAUGHTER_LETTERS = 5;

  /** Long laughter changes letter this often for each of them. Reduplicated words have 3. */
  private static final double CHANGES_PER_LETTER = 3.25;

  private DrawnOut() {}

  /** Leaves so many of each stretched letter. */
  static void shorten(char[] chars, int length, int kept) {
    for (int start = 0, end; start < length; start = end) {
      end = start + 1;
      while (end < length && folded(chars[end]) == folded(chars[start])) {
        end++;
      }
      if (end - start >= STRETCHED
          && CharTable.isLetter(chars[start])
          && !Ascii.startsWith(chars, start, length, "www.")) {
        Arrays.fill(chars, start + kept, end, Words.NOTHING);
      }
    }
  }

  /**
   * Whether the last two or three characters repeat those before them, as they do somewhere in any
   * laughter. It takes the low bytes of the last eight, the latest lowest.
   */
  static boolean endsInEcho(long recent) {
    return ((recent ^ recent >>> 16) & 0xFFFF) == 0 || ((recent ^ recent >>> 24) & 0xFFFFFF) == 0;
  }

  static void blankLaughter(char[] chars, int length, Laughter kind) {
    for (int start = 0, end; start < length; start = Math.max(end, start + 1)) {
      end = start;
      while (CharTable.isLetter(chars[end]) && script(chars[end]) == script(chars[start])) {
        end++;
      }
      if (laughter(chars, start, end) == kind) {
        Arrays.fill(chars, start, end, Words.SKIPPED);
      }
    }
  }

  /** Judges one run of letters. */
  static Laughter laughter(char[] chars, int from, int to) {
    if (to - from < MIN_LAUGHTER_LENGTH) {
      return Laughter.NONE;
    }
    // A shift takes only the last six bits, in which the letters of one alphabet differ.
    long letters = 1L << folded(chars[from]);
    int changes = 0;
    for (int i = from + 1; i < to; i++) {
      letters |= 1L << folded(chars[i]);
      changes += folded(chars[i]) == folded(chars[i - 1]) ? 0 : 1;
      if (Long.bitCount(letters) > MAX_LAUGHTER_LETTERS) {
        return Laughter.NONE;
      }
    }
    int different = Long.bitCount(letters);
    if (changes == 0 || changes >= CHANGES_PER_LETTER * different) {
      return Laughter.LONG;
    }
    return different == 2 && changes >= MIN_LAUGHTER_LENGTH - 1 ? Laughter.SHORT : Laughter.NONE;
  }

  private static int folded(char c) {
    return CharTable.folded(CharTable.entry(c));
  }

  private static int script(char c) {
    return CharTable.script(CharTable.entry(c));
  }
}
