package io.wildling.internal.score;

import io.wildling.internal.model.Costs;
import java.util.Arrays;

/**
 * The rival of every language: letters typed at random, or by running along a keyboard. It is a
 * probability model like theirs, and wins only where it explains the text better than all of them.
 */
final class Mashing {
  private static final String[] ROWS = {
    "qwertyuiop", "asdfghjkl", "zxcvbnm",
    "йцукенгшщзхъ", "фывапролджэ", "ячсмитьбю",
    "ضصثقفغعهخحجد", "شسيبلاتنمكط", "ئءؤرىةوزظ",
    "ερτυθιοπ", "ασδφγηξκλ", "ζχψωβνμ",
    "קראטוןםפ", "שדגכעיחלךף", "זסבהנמצתץ"
  };

  /** In {@link #KEYS}, the distance from one row to the next. */
  private static final int ROW_STRIDE = 64;

  private static final short[] KEYS = keys();

  /** One key in 27, and that the word goes on. */
  private static final int RANDOM_KEY = Costs.ofNats(3.5);

  private static final int OTHER_LETTER = Costs.ofNats(12);
  private static final int WORD_END = Costs.ofNats(2.5);
  private static final int NEXT_KEY = Costs.ofNats(1.3);
  private static final int NEAR_KEY = Costs.ofNats(2.4);
  private static final int SAME_ROW = Costs.ofNats(3.0);
  private static final int OTHER_ROW = Costs.ofNats(4.9);

  private static final byte[] STEPS = steps();

  private Mashing() {}

  static int cost(char[] letters, int from, int to) {
    int random = 0;
    int run = 0;
    int previous = 0;
    for (int i = from; i < to; i++) {
      int key = KEYS[Math.min(letters[i], KEYS.length - 1)];
      int alone = key == 0 ? OTHER_LETTER : RANDOM_KEY;
      random += alone;
      // By table, because branches on the distance between keys cannot be predicted.
      run += key == 0 || previous == 0 ? alone : STEPS[(key - previous) & (STEPS.length - 1)];
      previous = key;
    }
    return WORD_END + Math.min(random, run);
  }

  /** The cost of moving so many keys, modulo the table's length. */
  private static byte[] steps() {
    byte[] steps = new byte[32 * ROW_STRIDE];
    Arrays.fill(steps, (byte) OTHER_ROW);
    for (int distance = -ROW_STRIDE / 2; distance < ROW_STRIDE / 2; distance++) {
      int cost = distance == 1 ? NEXT_KEY : distance == -1 || distance == 0 ? NEAR_KEY : SAME_ROW;
      steps[distance & (steps.length - 1)] = (byte) cost;
    }
    return steps;
  }

  private static short[] keys() {
    short[] keys = new short[0x650];
    for (int row = 0; row < ROWS.length; row++) {
      for (int column = 0; column < ROWS[row].length(); column++) {
        keys[ROWS[row].charAt(column)] = (short) ((row + 1) * ROW_STRIDE + column);
      }
    }
    return keys;
  }
}
