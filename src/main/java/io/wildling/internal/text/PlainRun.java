package io.wildling.internal.text;

/**
 * The tokenizer's fast path, for a run of text that is only plain letters of one script and
 * separators. That is nearly all text, and needs neither a {@link WordBuilder} nor any rule.
 */
final class PlainRun {
  private final Words words;

  /** Where each word of the run starts in the source, and where it ends. */
  private final char[] edges = new char[TextWindow.SIZE + 2];

  private int edgeCount;

  PlainRun(Words words) {
    this.words = words;
  }

  /**
   * Adds the words of the run that starts with a letter at {@code from}. Returns where the first
   * word that it did not finish starts, or else where the run ends.
   */
  int addWords(int from, int script) {
    int end = foldLetters(from, script);
    if (isInWord() && end == words.sourceLength) {
      edges[edgeCount++] = (char) end;
    }
    int lettersEnd = words.letterCount();
    for (int edge = 0; edge + 1 < edgeCount; edge += 2) {
      int length = edges[edge + 1] - edges[edge];
      if (length > Words.MAX_LENGTH) {
        return edges[edge];
      }
      lettersEnd += length;
      words.append(script, lettersEnd, edges[edge], edges[edge + 1]);
    }
    return isInWord() ? edges[edgeCount - 1] : end;
  }

  private boolean isInWord() {
    return edgeCount % 2 == 1;
  }

  /**
   * Copies the run's letters, finds its edges, notes any unusual sign, and returns where it ends.
   * It writes at every character and advances by arithmetic, because a branch at each edge would be
   * mispredicted.
   */
  private int foldLetters(int from, int script) {
    char[] chars = words.source;
    char[] letters = words.letters;
    int size = words.letterCount();
    int count = 0;
    int wasLetter = 0;
    int entries = 0;
    int i = from;
    for (; i < words.sourceLength; i++) {
      int entry = CharTable.entry(chars[i]);
      int type = entry >>> CharTable.SCRIPT_SHIFT;
      // A product, because "or" would branch on whether this is a letter.
      boolean isPlain = (type ^ script) * (type ^ CharTable.SEPARATOR_TYPE) == 0;
      // A full stop before a space starts no URL, and nearly every sentence has one.
      if (!isPlain && (chars[i] != '.' || chars[i + 1] > ' ')) {
        break;
      }
      int isLetter = ((type ^ script) - 1) >>> 31;
      entries |= entry;
      letters[size] = (char) entry;
      size += isLetter;
      edges[count] = (char) i;
      count += isLetter ^ wasLetter;
      wasLetter = isLetter;
    }
    edgeCount = count;
    words.hasUnusualSigns |= (entries & CharTable.UNUSUAL_SIGN) != 0;
    return i;
  }
}
