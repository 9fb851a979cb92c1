package io.wildling.internal.text;

import java.util.Iterator;

/**
 * The sentences of the chunk that a tokenizer has read. A short one joins its neighbour, since a
 * few words alone say little, and one without an end is cut. Walking them allocates nothing, so
 * there can be only one walk at a time.
 */
public final class Sentences implements Iterable<Sentence> {
  private final Words words;
  private final int minLetters;
  private final int minLettersAtScriptChange;
  private final int syllableLetters;
  private final Sentence sentence;

  private final Iterator<Sentence> walk =
      new Iterator<>() {
        @Override
        public boolean hasNext() {
          return sentence.to() < words.count();
        }

        @Override
        public Sentence next() {
          return sentence.moveTo(sentence.to(), end(sentence.to()));
        }
      };

  /**
   * A cut leaves at least so many letters on either side of it. Where the script changes, a Han,
   * kana or Hangul character counts as {@code syllableLetters}.
   */
  public Sentences(Words words, int minLetters, int minLettersAtScriptChange, int syllableLetters) {
    this.syllableLetters = syllableLetters;
    this.words = words;
    this.minLetters = minLetters;
    this.minLettersAtScriptChange = minLettersAtScriptChange;
    sentence = new Sentence(words);
  }

  @Override
  public Iterator<Sentence> iterator() {
    sentence.moveTo(0, 0);
    return walk;
  }

  private int end(int first) {
    // Cutting at half of the most leaves no stub for the last sentence.
    boolean restFits = words.count() - first <= Sentence.MAX_WORDS;
    int limit = restFits ? words.count() : first + Sentence.MAX_WORDS / 2;
    for (int word = words.nextAfterSign(first); word < limit; word = words.nextAfterSign(word)) {
      if (words.startsSentence(word) && leavesEnough(first, word)) {
        return word;
      }
    }
    return limit;
  }

  private boolean leavesEnough(int first, int word) {
    int before = words.start(word) - words.start(first);
    int after = words.letterCount() - words.start(word);
    return words.script(word) == words.script(word - 1)
        ? Math.min(before, after) >= minLetters
        : Math.min(before * worth(word - 1), after * worth(word)) >= minLettersAtScriptChange;
  }

  /** How many letters a character of this word's script is worth. */
  private int worth(int word) {
    return Scripts.isSyllabic(words.script(word)) ? syllableLetters : 1;
  }
}
