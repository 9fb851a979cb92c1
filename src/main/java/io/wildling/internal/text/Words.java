package io.wildling.internal.text;

import io.wildling.internal.support.Portable;
import java.nio.CharBuffer;
import java.util.Arrays;

/** The folded words of one chunk of text, in buffers that the tokenizer reuses. */
public final class Words {
  /** A longer run of letters is cut into words of this many UTF-16 units. */
  public static final int MAX_LENGTH = 64;

  /** No character folds to more than this many. */
  static final int MAX_EXPANSION = 3;

  /** The most words, and the most letters, that one chunk can hold. */
  public static final int CAPACITY = TextWindow.SIZE * MAX_EXPANSION;

  /** Stands in the source for each character of markup or noise. */
  public static final char SKIPPED = '\ufffc';

  /** Stand for the first character of HTML's {@code <code>} and {@code </code>}. */
  public static final char CODE_START = '\ufff9';

  public static final char CODE_END = '\ufffb';

  /**
   * A character that the tokenizer drops. It pads what was decoded in place, so no offset moves.
   */
  public static final char NOTHING = '\u00ad';

  private static final long ASCII_STOPS =
      1L << '.' | 1L << '!' | 1L << '?' | 1L << '\n' | 1L << '\r';
  private static final String STOPS = "。！？؟۔।॥።։။។།";

  /** The chunk as it was read: repaired, with noise blanked, and a line feed after it. */
  final char[] source = new char[TextWindow.SIZE + 1];

  final char[] letters = new char[CAPACITY + 8];
  final char[] starts = new char[CAPACITY + 2];
  final char[] sourceStarts = new char[CAPACITY];
  final char[] sourceEnds = new char[CAPACITY + 1];
  final byte[] scripts = new byte[CAPACITY];
  private final WordIndex index = new WordIndex();
  int count;
  long sourceOffset;
  int sourceLength;
  boolean isWholeText;
  boolean hasUnusualSigns;

  Words() {}

  public int count() {
    return count;
  }

  /** The number of letters in all the words. */
  public int letterCount() {
    return starts[count];
  }

  /** The letters of all words, end to end. */
  public char[] letters() {
    return letters;
  }

  public int start(int word) {
    return starts[word];
  }

  public int end(int word) {
    return starts[word + 1];
  }

  public int script(int word) {
    return scripts[word] & 0xFF;
  }

  public boolean isOneScript() {
    return index.isOneScript();
  }

  public boolean isOneScript(int from, int to) {
    if (isOneScript()) {
      return true;
    }
    int differences = 0;
    for (int word = from; word < to; word++) {
      differences |= scripts[word] ^ scripts[from];
    }
    return differences == 0;
  }

  /** Where the word begins in the caller's text, in UTF-16 units. */
  public long sourceStart(int word) {
    return sourceOffset + sourceStarts[word];
  }

  public long sourceEnd(int word) {
    return sourceOffset + sourceEnds[word];
  }

  public String text(int word) {
    return new String(letters, start(word), end(word) - start(word));
  }

  /** The chunk as it was read, which is as long as in the caller's text. */
  public CharSequence source() {
    return CharBuffer.wrap(source, 0, sourceLength);
  }

  /** The same as an array, with a line feed after its {@link #sourceLength} characters. */
  public char[] chars() {
    return source;
  }

  public int sourceLength() {
    return sourceLength;
  }

  /** Where the chunk begins in the caller's text. */
  public long sourceOffset() {
    return sourceOffset;
  }

  /** Whether this chunk is all there is. */
  public boolean isWholeText() {
    return isWholeText;
  }

  /** False if only spaces, digits and everyday punctuation stand between the words. */
  public boolean hasUnusualSigns() {
    return hasUnusualSigns;
  }

  /** Where the word begins in {@link #chars}. */
  public int from(int word) {
    return sourceStarts[word];
  }

  public int to(int word) {
    return sourceEnds[word];
  }

  /** The first word that begins at or after a place in {@link #chars}, or else {@link #count}. */
  public int firstFrom(int place) {
    int low = 0;
    for (int high = count; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sourceStarts[middle] < place) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** A number that equal words share, and others seldom do. */
  public int signature(int word) {
    return index.signature(word);
  }

  public boolean areEqual(int word, int other) {
    return Portable.equal(letters, start(word), end(word), letters, start(other), end(other));
  }

  /** 1 if the word starts with a capital, otherwise 0. */
  public int capital(int word) {
    return CharTable.capital(source[sourceStarts[word]]);
  }

  public boolean hasEdgeDigit(int word) {
    return Math.min(letters[start(word)], letters[end(word) - 1]) <= '9';
  }

  /** Whether these words together are a letter or two over and over. */
  public boolean isLaughter(int from, int to) {
    return letters[start(from)] == letters[start(from) + 2]
        && DrawnOut.laughter(letters, start(from), start(to)) == DrawnOut.Laughter.LONG;
  }

  /**
   * The first word after this one whose gap before it is neither empty nor a single space, or else
   * {@link #count}. Searches for signs use it to pass over most words.
   */
  public int nextAfterSign(int word) {
    return index.nextAfterSign(word);
  }

  /** Whether a sentence or a line ends between this word and the one before it. */
  public boolean startsSentence(int word) {
    for (int i = sourceEnds[word - 1], end = sourceStarts[word]; i < end; i++) {
      char c = source[i];
      // A full stop before a letter or digit belongs to an abbreviation or a number.
      if (isStop(c) && (c != '.' || (i + 1 < end && !Ascii.isDigit(source[i + 1])))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a character ends a sentence or a line, in any script. */
  public static boolean isStop(char c) {
    return c < Long.SIZE ? (ASCII_STOPS >>> c & 1) != 0 : STOPS.indexOf(c) >= 0;
  }

  /** Takes out the words whose flag is set, and blanks them in the source. */
  public void drop(boolean[] flags) {
    int kept = 0;
    for (int word = 0, from = 0, to; word < count; word++, from = to) {
      to = starts[word + 1];
      if (flags[word]) {
        Arrays.fill(source, sourceStarts[word], sourceEnds[word], SKIPPED);
      } else {
        System.arraycopy(letters, from, letters, starts[kept], to - from);
        starts[kept + 1] = (char) (starts[kept] + to - from);
        scripts[kept] = scripts[word];
        sourceStarts[kept] = sourceStarts[word];
        sourceEnds[kept++] = sourceEnds[word];
      }
    }
    count = kept;
    reindex();
  }

  /** Cuts a word in two after so many letters, each of which must be one character of the text. */
  public void split(int word, int length) {
    int moved = count++ - word;
    System.arraycopy(starts, word, starts, word + 1, moved + 1);
    System.arraycopy(scripts, word, scripts, word + 1, moved);
    System.arraycopy(sourceStarts, word, sourceStarts, word + 1, moved);
    System.arraycopy(sourceEnds, word, sourceEnds, word + 1, moved);
    starts[word + 1] = (char) (starts[word] + length);
    sourceEnds[word] = (char) (sourceStarts[word] + length);
    sourceStarts[word + 1] = sourceEnds[word];
    reindex();
  }

  /** Must follow every change to the words. */
  void reindex() {
    index.update(this);
  }

  /** Adds the letters from the last word's end up to {@code lettersEnd}. */
  void add(int script, int lettersEnd, int sourceStart, int sourceEnd) {
    if (count > 0 && sourceEnds[count - 1] == sourceStart && joinsLast(script, lettersEnd)) {
      count--;
      cut(Scripts.CYRILLIC, lettersEnd, sourceStarts[count], sourceEnd);
    } else {
      cut(script, lettersEnd, sourceStart, sourceEnd);
    }
  }

  private boolean joinsLast(int script, int lettersEnd) {
    return LookAlikes.join(
        letters, start(count - 1), starts[count], lettersEnd, script(count - 1), script);
  }

  private void cut(int script, int lettersEnd, int sourceStart, int sourceEnd) {
    int from = sourceStart;
    while (lettersEnd - starts[count] > MAX_LENGTH) {
      int cut = starts[count] + MAX_LENGTH;
      cut -= Character.isLowSurrogate(letters[cut]) ? 1 : 0;
      int to = Math.min(sourceEnd, from + cut - starts[count]);
      append(script, cut, from, to);
      from = to;
    }
    append(script, lettersEnd, from, sourceEnd);
  }

  /** Takes back the words that reach past {@code sourceIndex}. */
  void removeFrom(int sourceIndex) {
    while (count > 0 && sourceEnds[count - 1] > sourceIndex) {
      count--;
    }
  }

  /** Adds a word that needs no cutting or joining. */
  void append(int script, int lettersEnd, int sourceStart, int sourceEnd) {
    int word = count++;
    scripts[word] = (byte) script;
    sourceStarts[word] = (char) sourceStart;
    sourceEnds[word] = (char) sourceEnd;
    starts[word + 1] = (char) lettersEnd;
  }
}
