package io.wildling.internal.score;

import io.wildling.internal.model.Postings;

/** How probable a sentence's spelled words are in each language, without any floor. */
public final class Spellings {
  private final int[] logProbabilities = new int[Postings.MAX_LANGUAGES];
  private int letters;
  private int weight;

  /** Whether any word was spelled. */
  public boolean isEmpty() {
    return letters == 0;
  }

  /** The weight of the spelled words. */
  public int weight() {
    return weight;
  }

  /**
   * Their mean log-probability for a letter, in {@link Nats}. The end of a word is a letter too.
   */
  public double perLetter(int language) {
    return (double) logProbabilities[language] / letters;
  }

  void clear() {
    letters = 0;
    weight = 0;
  }

  void add(int[] wordLogs, int languages, int wordLength, int wordWeight) {
    if (isEmpty()) {
      System.arraycopy(wordLogs, 0, logProbabilities, 0, languages);
    } else {
      for (int i = 0; i < languages; i++) {
        logProbabilities[i] += wordLogs[i];
      }
    }
    letters += wordLength + 1;
    weight += wordWeight;
  }
}
