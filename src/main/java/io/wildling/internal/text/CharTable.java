package io.wildling.internal.text;

import io.wildling.internal.support.Resources;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/**
 * What each character is to the tokenizer: its kind, its script and its folded form, packed in one
 * int.
 *
 * <p>The data is a committed resource (Unicode 13, written by {@code CharTableWriter} in the tests)
 * and not asked of the JDK, so that a stored model meets the same words on every Java version.
 */
final class CharTable {
  static final int LETTER = 0;
  static final int SEPARATOR = 1;
  static final int IGNORED = 2;

  /** Joins the letter before it, and may compose with it. */
  static final int MARK = 3;

  /** Han, kana or Hangul: a word by itself. */
  static final int SYLLABLE = 4;

  /** Folds to several characters; the folded field is an index into the expansions. */
  static final int EXPANDS = 5;

  /** May belong to a URL, markup or a code. */
  static final int SIGN = 6;

  static final int SURROGATE = 7;

  static final int SCRIPT_SHIFT = 21;
  static final int KIND_SHIFT = 29;

  /** A separator's kind and script together; a plain letter's is just its script. */
  static final int SEPARATOR_TYPE = SEPARATOR << (KIND_SHIFT - SCRIPT_SHIFT);

  /**
   * Set in a separator that a plain sentence does not have. A letter of the basic plane never has
   * this bit, so the tokenizer can gather it with one instruction a character.
   */
  static final int UNUSUAL_SIGN = 1 << Character.SIZE;

  private static final String USUAL_SIGNS = " !\"%'*+,-./:;?\u00a0¡«»¿–—‘’‚“”„…،؛؟।、。";

  private static final int[] RUN_STARTS;
  private static final int[] RUN_ENTRIES;
  private static final int[] RUN_STEPS;
  private static final int[] EXPANSIONS;
  private static final int[] PAIRS;
  private static final int[] COMPOSED;
  private static final int[] PAIR_FIRSTS;
  private static final int[] SCRIPT_CODES;
  private static final int[] BMP = new int[Character.MAX_VALUE + 1];

  /** Latin, Greek, Cyrillic and Armenian by table, because capitals cannot be predicted. */
  private static final byte[] CAPITALS = new byte[0x590];

  static {
    IntBuffer data =
        ByteBuffer.wrap(Resources.bytes("/io/wildling/internal/text/characters.bin")).asIntBuffer();
    RUN_STARTS = section(data);
    RUN_ENTRIES = section(data);
    RUN_STEPS = section(data);
    EXPANSIONS = section(data);
    PAIRS = section(data);
    COMPOSED = section(data);
    PAIR_FIRSTS = section(data);
    SCRIPT_CODES = section(data);
    expandRuns(BMP);
    for (int i = 0; i < USUAL_SIGNS.length(); i++) {
      BMP[USUAL_SIGNS.charAt(i)] &= ~UNUSUAL_SIGN;
    }
    for (char c = 0; c < CAPITALS.length; c++) {
      CAPITALS[c] = (byte) (isCapital(c) ? 1 : 0);
    }
  }

  private CharTable() {}

  static int entry(char c) {
    return BMP[c];
  }

  static int entryOfCodePoint(int codePoint) {
    if (codePoint <= Character.MAX_VALUE) {
      return BMP[codePoint];
    }
    int found = Arrays.binarySearch(RUN_STARTS, codePoint);
    int run = found >= 0 ? found : -found - 2;
    return RUN_ENTRIES[run] + RUN_STEPS[run] * (codePoint - RUN_STARTS[run]);
  }

  /** 1 for a capital letter, otherwise 0. */
  static int capital(char c) {
    return c < CAPITALS.length ? CAPITALS[c] : isCapital(c) ? 1 : 0;
  }

  private static boolean isCapital(char c) {
    return c != (char) BMP[c] && Character.isUpperCase(c);
  }

  /** Whether a character is a letter of an alphabet, and not a word by itself. */
  static boolean isLetter(char c) {
    int kind = kind(BMP[c]);
    return kind == LETTER || kind == EXPANDS;
  }

  static int kind(int entry) {
    return entry >>> KIND_SHIFT;
  }

  static int script(int entry) {
    return (entry >>> SCRIPT_SHIFT) & 0xFF;
  }

  static int folded(int entry) {
    return entry & ((1 << SCRIPT_SHIFT) - 1);
  }

  /** The code point at {@code position} of an entry's expansion, or 0 after the last. */
  static int expansion(int entry, int position) {
    return EXPANSIONS[folded(entry) + position];
  }

  /** The canonical form of a letter and a mark as {@code second << 16 | first}; 0 if unchanged. */
  static int compose(char letter, char mark) {
    if ((PAIR_FIRSTS[letter >>> 5] >>> letter & 1) == 0) {
      return 0;
    }
    int found = Arrays.binarySearch(PAIRS, letter << 16 | mark);
    return found < 0 ? 0 : COMPOSED[found];
  }

  /** For each letter, the letter under one of its marks, or itself if it has none. */
  static char[] baseLetters() {
    char[] bases = new char[Character.MAX_VALUE + 1];
    for (int c = 0; c < bases.length; c++) {
      bases[c] = (char) c;
    }
    for (int i = 0; i < PAIRS.length; i++) {
      char first = (char) (PAIRS[i] >>> 16);
      if (COMPOSED[i] >>> 16 == 0 && bases[COMPOSED[i]] == COMPOSED[i]) {
        bases[COMPOSED[i]] = first;
      }
    }
    return bases;
  }

  static int scriptCount() {
    return SCRIPT_CODES.length;
  }

  /** A script's four-letter code, a byte a letter, first letter highest. */
  static int scriptCode(int script) {
    return SCRIPT_CODES[script];
  }

  private static void expandRuns(int[] table) {
    for (int run = 0; RUN_STARTS[run] < table.length; run++) {
      int entry = RUN_ENTRIES[run] | (kind(RUN_ENTRIES[run]) == SEPARATOR ? UNUSUAL_SIGN : 0);
      int step = RUN_STEPS[run];
      int end = Math.min(table.length, RUN_STARTS[run + 1]);
      for (int c = RUN_STARTS[run]; c < end; c++, entry += step) {
        table[c] = entry;
      }
    }
  }

  private static int[] section(IntBuffer data) {
    int[] values = new int[data.get()];
    data.get(values);
    return values;
  }
}
