package io.wildling.internal.model;

import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.binary.BinaryWriter;
import io.wildling.internal.hash.Footprint;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * A short cut past the gram table for single letters. Few longer grams have a dense row in a script
 * with only a handful of languages, so most characters of a word end up asking for their letter's.
 */
public final class LetterRows {
  /** An alphabet's letters lie close together, so few of them share a slot. */
  private static final int SLOTS = 128;

  /** What the short cut takes, if it has any letter. */
  public static final long BYTES = Footprint.array(SLOTS, Integer.BYTES);

  /** For older formats, which leave every letter to the table. */
  static LetterRows none() {
    return new LetterRows(new int[0]);
  }

  /** A letter in the high half, and its row in the low one. */
  private final int[] slots;

  private LetterRows(int[] slots) {
    this.slots = slots;
  }

  /**
   * Takes the letters with the commonest first, and the row of each gram that has one. A letter
   * whose slot is taken is left to the table.
   */
  public static LetterRows of(List<String> letters, Map<String, Integer> rows) {
    int[] slots = new int[rows.isEmpty() ? 0 : SLOTS];
    for (String gram : letters) {
      Integer row = rows.get(gram);
      char letter = gram.charAt(0);
      if (row != null && gram.length() == 1 && slots[letter % SLOTS] == 0) {
        slots[letter % SLOTS] = letter << Character.SIZE | row;
      }
    }
    return new LetterRows(slots);
  }

  /** A letter's row, or 0 if the table has to be asked. */
  int row(char letter) {
    int slot = slots.length == 0 ? 0 : slots[letter % SLOTS];
    return slot >>> Character.SIZE == letter ? (char) slot : 0;
  }

  long bytes() {
    return Footprint.object(1) + Footprint.of(slots);
  }

  void write(BinaryWriter out) throws IOException {
    out.writeInts(slots);
  }

  static LetterRows read(BinaryReader in, int rows) throws IOException {
    int[] slots = in.readInts();
    boolean sound = slots.length == 0 || slots.length == SLOTS;
    for (int slot : slots) {
      sound &= (char) slot < rows;
    }
    in.require(sound, "a letter's row is out of range");
    return new LetterRows(slots);
  }
}
