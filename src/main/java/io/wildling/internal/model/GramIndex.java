package io.wildling.internal.model;

import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.binary.BinaryWriter;
import io.wildling.internal.hash.Footprint;
import java.io.IOException;
import java.util.Arrays;

/**
 * A short cut past the gram table for trigrams of a script's commonest letters: a plain array that
 * gives the dense row, and says whether the table holds more. A script whose grams are too few for
 * that array has only its {@link LetterRows}.
 */
public final class GramIndex {
  /** Set in an entry when the gram table has postings for the trigram, or for its last bigram. */
  public static final int MORE_FOR_TRIGRAM = 1 << 15;

  public static final int MORE_FOR_BIGRAM = 1 << 14;
  public static final int ROW_MASK = Postings.MAX_ROWS - 1;

  /** Letters from here on are never indexed. */
  public static final char LETTER_LIMIT = '\u0a00';

  public static final int MAX_LETTERS = 60;

  private final char[] letters;
  private final byte[] symbols;
  private final char[] entries;
  private final LetterRows letterRows;

  /** The first letter is the word boundary; twice over, it stands for a word's opening bigram. */
  public GramIndex(char[] letters, char[] entries, LetterRows letterRows) {
    this.letters = letters;
    this.entries = entries;
    this.letterRows = letterRows;
    this.symbols = new byte[letters.length == 0 ? 0 : LETTER_LIMIT];
    Arrays.fill(symbols, (byte) -1);
    for (int symbol = 0; symbol < letters.length; symbol++) {
      symbols[letters[symbol]] = (byte) symbol;
    }
  }

  /** A letter's number, or -1 if it is not indexed. */
  public int symbol(char letter) {
    return letter < symbols.length ? symbols[letter] : -1;
  }

  public int entry(int first, int second, int third) {
    return entries[(first * letters.length + second) * letters.length + third];
  }

  LetterRows letterRows() {
    return letterRows;
  }

  public long bytes() {
    return Footprint.object(4)
        + letterRows.bytes()
        + Footprint.of(letters)
        + Footprint.of(symbols)
        + Footprint.of(entries);
  }

  void write(BinaryWriter out) throws IOException {
    out.writeChars(letters);
    out.writeChars(entries);
    letterRows.write(out);
  }

  static GramIndex read(BinaryReader in, int version, int rows) throws IOException {
    char[] letters = in.readChars();
    char[] entries = in.readChars();
    int count = letters.length;
    boolean sound = count <= MAX_LETTERS && entries.length == count * count * count;
    for (char letter : letters) {
      sound &= letter < LETTER_LIMIT;
    }
    for (int i = 0; in.isStrict() && i < entries.length; i++) {
      sound &= (entries[i] & ROW_MASK) < rows;
    }
    in.require(sound, "the gram index is out of range");
    return new GramIndex(
        letters, entries, version < 5 ? LetterRows.none() : LetterRows.read(in, rows));
  }
}
