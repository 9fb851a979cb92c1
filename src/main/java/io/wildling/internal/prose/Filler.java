package io.wildling.internal.prose;

import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Words;
import java.util.Arrays;

/**
 * Finds a phrase that is repeated over and over, such as twenty lines of "Loading...". Numbers are
 * no words, so a line with a counter repeats too. A whole sentence is text, however often it comes.
 */
final class Filler {
  private static final int MAX_PHRASE_WORDS = 12;
  private static final int MAX_PHRASE_LETTERS = 50;

  /** With a full stop, so many words make a sentence; twice as many if they are characters. */
  private static final int SENTENCE_WORDS = 5;

  /** A phrase must come this often, and make up this many words beyond its first copy. */
  private static final int MIN_COPIES = 3;

  private static final int MIN_REPEATED_WORDS = 5;

  /** Beside fewer letters than this, the phrase is what the text says, and one copy stays. */
  private static final int MIN_OTHER_LETTERS = 10;

  /** In characters: a sentence or two. */
  private static final int MAX_SHORT_TEXT = 300;

  /**
   * A plain line of no more words is scored as one sentence, in which a word counts once anyway.
   */
  private static final int MAX_WORDS_OF_SENTENCE = 20;

  /** The words at the end of the last chunk that are kept, to see a phrase run on. */
  private static final int HISTORY = MAX_PHRASE_WORDS * MIN_COPIES;

  /** A signature of each word: first the history's, then the chunk's. 0 stands for no word. */
  private final int[] signatures = new int[HISTORY + Words.CAPACITY];

  /** How many words the reading had that left the signatures. */
  private int count;

  private long chunk;

  /** A quick test. In a short text, filler that could outvote the rest holds the middle word. */
  static boolean isPossible(Words words) {
    if (!words.isWholeText() || words.sourceLength() > MAX_SHORT_TEXT) {
      return true;
    }
    if (words.count() <= (words.hasUnusualSigns() ? MIN_REPEATED_WORDS : MAX_WORDS_OF_SENTENCE)) {
      return false;
    }
    int middle = words.count() / 2;
    char[] letters = words.letters();
    char first = letters[words.start(middle)];
    int length = words.end(middle) - words.start(middle);
    int copies = 0;
    for (int word = 0; word < words.count(); word++) {
      int difference =
          (letters[words.start(word)] ^ first) | ((words.end(word) - words.start(word)) ^ length);
      copies += difference == 0 ? 1 : 0;
    }
    return copies >= MIN_COPIES;
  }

  void mark(Words words, Marks marks) {
    sign(words);
    // Every long enough run holds one of these words, so the others need not be tried.
    for (int word = 0; word < count; word += MIN_REPEATED_WORDS) {
      for (int period = nextPeriod(word, 0); period > 0; period = nextPeriod(word, period)) {
        word = markRun(words, word, period, marks);
      }
    }
  }

  /** The next longer period at which a word repeats, or 0 if there is none. */
  private int nextPeriod(int word, int shorter) {
    for (int period = shorter + 1; period <= MAX_PHRASE_WORDS; period++) {
      if (repeats(word, period)) {
        return period;
      }
    }
    return 0;
  }

  /** Marks the run around a word if it is filler, and then returns its last word. */
  private int markRun(Words words, int word, int period, Marks marks) {
    int from = word;
    while (from - period > -HISTORY && repeats(from - 1, period)) {
      from--;
    }
    int to = word;
    while (to < count && repeats(to, period)) {
      to++;
    }
    if (to - from < Math.max(MIN_REPEATED_WORDS, (MIN_COPIES - 1) * period)) {
      return word;
    }
    if (isPhrase(words, Math.max(0, to - period), to)) {
      int start = Math.max(0, from - period);
      int others = size(words, 0, start) + size(words, to, count);
      int first = others > 0 && others < MIN_OTHER_LETTERS ? start + period : start;
      for (int repeated = first; repeated < to; repeated++) {
        marks.add(repeated);
      }
    }
    return to - 1;
  }

  private boolean repeats(int word, int period) {
    return signatures[HISTORY + word] == signatures[HISTORY + word - period];
  }

  private static boolean isPhrase(Words words, int from, int to) {
    boolean hasStop = false;
    for (int word = from; word < to; word++) {
      hasStop |= Signs.endsSentenceBefore(words, word);
    }
    int sentenceWords =
        Scripts.isSyllabic(words.script(from)) ? 2 * SENTENCE_WORDS : SENTENCE_WORDS;
    return words.start(to) - words.start(from) <= MAX_PHRASE_LETTERS
        && !(hasStop && to - from >= sentenceWords);
  }

  /** In letters, of which a character that is a word is worth two. */
  private static int size(Words words, int from, int to) {
    int letters = words.start(to) - words.start(from);
    return from < to && Scripts.isSyllabic(words.script(from)) ? 2 * letters : letters;
  }

  private void sign(Words words) {
    if (words.sourceOffset() == 0) {
      Arrays.fill(signatures, 0, HISTORY, 0);
    } else if (words.sourceOffset() != chunk) {
      System.arraycopy(signatures, count, signatures, 0, HISTORY);
    }
    chunk = words.sourceOffset();
    count = words.count();
    for (int word = 0; word < count; word++) {
      signatures[HISTORY + word] = words.signature(word);
    }
  }
}
