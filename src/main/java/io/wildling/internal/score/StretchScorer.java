package io.wildling.internal.score;

import io.wildling.internal.text.Words;

/** Cuts a stretch into sentences and collects their votes. */
final class StretchScorer {
  private final SentenceScorer sentences;
  private final int minLetters;
  private final char[] starts = new char[Words.CAPACITY + 1];

  StretchScorer(SentenceScorer sentences, Tuning tuning) {
    this.sentences = sentences;
    minLetters = tuning.scaled(Knob.PIECE_LETTERS, 1);
  }

  void vote(Words words, Candidates candidates, Ballot ballot) {
    int count = cut(words);
    for (int i = 0; i < count; i++) {
      sentences.vote(words, starts[i], starts[i + 1], candidates, ballot);
    }
  }

  /** Fills {@link #starts} and returns the number of sentences. Short ones join a neighbour. */
  private int cut(Words words) {
    int total = words.count();
    int count = 0;
    int lastLetters = words.start(total) - minLetters;
    for (int start = 0, end; start < total; start = end) {
      starts[count++] = (char) start;
      int firstLetters = words.start(start) + minLetters;
      if (firstLetters > lastLetters && total - start <= Piece.MAX_WORDS) {
        break;
      }
      int limit = total - start <= Piece.MAX_WORDS ? total : start + 2 * Piece.MAX_WORDS / 3;
      for (end = start + 1; end < limit; end++) {
        if (words.start(end) >= firstLetters
            && words.start(end) <= lastLetters
            && words.startsSentence(end)) {
          break;
        }
      }
    }
    starts[count] = (char) total;
    return count;
  }
}
