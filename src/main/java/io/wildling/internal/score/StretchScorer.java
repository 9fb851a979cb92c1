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
    for (int start = 0, end; start < total; start = end) {
      starts[count++] = (char) start;
      boolean fits = total - start <= Piece.MAX_WORDS;
      if (fits && words.start(total) - words.start(start) < minLetters) {
        break;
      }
      int limit = fits ? total : start + 2 * Piece.MAX_WORDS / 3;
      end = start + 1;
      while (end < limit && !isCut(words, start, end)) {
        end++;
      }
    }
    starts[count] = (char) total;
    return count;
  }

  /** Where the script changes half as many letters do: joined, one script would get both votes. */
  private boolean isCut(Words words, int start, int word) {
    int before = words.start(word) - words.start(start);
    int after = words.start(words.count()) - words.start(word);
    int needed = words.script(word) == words.script(word - 1) ? minLetters : minLetters / 2;
    return Math.min(before, after) >= needed && words.startsSentence(word);
  }
}
