package io.wildling.internal.text;

/** The folded words of one stretch of text, in buffers that the tokenizer reuses. */
public final class Words {
  /** A longer run of letters is cut into words of this many UTF-16 units. */
  public static final int MAX_LENGTH = 64;

  /** No character folds to more than this many. */
  static final int MAX_EXPANSION = 3;

  /** The most words, and the most letters, that one stretch can hold. */
  public static final int CAPACITY = TextWindow.SIZE * MAX_EXPANSION;

  final char[] letters = new char[CAPACITY + 8];
  final char[] starts = new char[CAPACITY + 2];
  final char[] sourceStarts = new char[CAPACITY];
  final char[] sourceEnds = new char[CAPACITY + 1];
  final byte[] scripts = new byte[CAPACITY];
  int count;
  long sourceOffset;

  Words() {}

  public int count() {
    return count;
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

  /**
   * The tokenizer's hot loop: adds words for as long as the text is only plain letters of one
   * script and separators, and returns where the first word that it did not finish starts. It
   * writes at every character and advances by arithmetic, because a branch at each word's end would
   * be mispredicted.
   */
  int addPlain(char[] chars, int from, int length, int script) {
    int first = count;
    int word = first;
    int size = starts[first];
    int wasLetter = 0;
    int i = from;
    for (; i <= length; i++) {
      int entry = CharTable.entry(chars[i]);
      int type = entry >>> CharTable.SCRIPT_SHIFT;
      int isLetter = ((type ^ script) - 1) >>> 31;
      if (type != (CharTable.SEPARATOR_TYPE ^ (-isLetter & (CharTable.SEPARATOR_TYPE ^ script)))) {
        break;
      }
      letters[size] = (char) entry;
      size += isLetter;
      sourceEnds[word] = (char) i;
      starts[word + 1] = (char) size;
      word += wasLetter & ~isLetter;
      wasLetter = isLetter;
    }
    int resume = Math.min(length, i - (size - starts[word]));
    for (; count < word; count++) {
      int sourceStart = sourceEnds[count] - (end(count) - start(count));
      if (end(count) - start(count) > MAX_LENGTH) {
        return sourceStart;
      }
      sourceStarts[count] = (char) sourceStart;
      scripts[count] = (byte) script;
    }
    return resume;
  }

  /** Takes back the words that reach past {@code sourceIndex}. */
  void removeFrom(int sourceIndex) {
    while (count > 0 && sourceEnds[count - 1] > sourceIndex) {
      count--;
    }
  }

  private void append(int script, int lettersEnd, int sourceStart, int sourceEnd) {
    int word = count++;
    scripts[word] = (byte) script;
    sourceStarts[word] = (char) sourceStart;
    sourceEnds[word] = (char) sourceEnd;
    starts[word + 1] = (char) lettersEnd;
  }
}
