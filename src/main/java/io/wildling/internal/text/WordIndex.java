package io.wildling.internal.text;

/**
 * What several stages ask about each of a chunk's {@link Words}, worked out once. Punctuation
 * cannot be predicted, so the loops have no branch.
 */
final class WordIndex {
  private final int[] signatures = new int[Words.CAPACITY];
  private final char[] nextAfterSigns = new char[Words.CAPACITY];
  private boolean isOneScript;

  void update(Words words) {
    int scriptDifferences = 0;
    for (int word = 0; word < words.count(); word++) {
      signatures[word] = signatureOf(words.letters(), words.start(word), words.end(word));
      scriptDifferences |= words.script(word) ^ words.script(0);
    }
    isOneScript = scriptDifferences == 0;

    int next = words.count();
    for (int word = words.count() - 1; word > 0; word--) {
      nextAfterSigns[word] = (char) next;
      // If a sign stands before this word, it is the next one for those before it.
      next += (word - next) & signMask(words, word);
    }
    nextAfterSigns[0] = (char) next;
  }

  int signature(int word) {
    return signatures[word];
  }

  int nextAfterSign(int word) {
    return nextAfterSigns[word];
  }

  boolean isOneScript() {
    return isOneScript;
  }

  /** From the length and three letters, which is cheaper than a hash. */
  private static int signatureOf(char[] letters, int start, int end) {
    int mixed = (letters[start] * 31 + letters[(start + end) >>> 1]) * 31 + letters[end - 1];
    return mixed * 31 + end - start;
  }

  /** All ones if the gap before a word has more than its one space. Otherwise 0. */
  private static int signMask(Words words, int word) {
    int gapStart = words.to(word - 1);
    int startsWithSpace = ((words.chars()[gapStart] ^ ' ') - 1) >>> 31;
    return (gapStart + startsWithSpace - words.from(word)) >> 31;
  }
}
