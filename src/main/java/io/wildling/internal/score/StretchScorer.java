package io.wildling.internal.score;

import io.wildling.internal.model.Model;
import io.wildling.internal.text.Words;

/** Cuts a stretch into sentences and collects their votes. Of a clear page it reads a sample. */
final class StretchScorer {
  /** Every so many sentences are read first; a quarter as many once the text is clear. */
  private static final int SAMPLE_STRIDE = 3;

  /** The share of the votes at which the rest of a stretch is taken to agree. */
  static final double CLEAR = 0.8;

  /** In place of a language: the text is short, or has shown several, so all of it is read. */
  static final int READ_ALL = -1;

  /** In place of a language: nothing has been read yet. */
  static final int ANY = -2;

  private final SentenceScorer sentences;
  private final int minLetters;
  private final char[] starts = new char[Words.CAPACITY + 1];

  StretchScorer(Model model, Tuning tuning) {
    sentences = new SentenceScorer(model, tuning);
    minLetters = tuning.scaled(Knob.PIECE_LETTERS, 1);
  }

  /** {@code expected} is the language that the text has had so far. */
  void vote(Words words, int expected, Candidates candidates, Ballot ballot) {
    int count = cut(words);
    boolean sampling = expected != READ_ALL && count > (expected == ANY ? 2 * SAMPLE_STRIDE : 1);
    int stride =
        !sampling ? 1 : expected == ANY ? SAMPLE_STRIDE : Math.min(count, 4 * SAMPLE_STRIDE);
    int sampled = 0;
    for (int i = stride / 4; i < count; i += stride) {
      sentences.vote(words, starts[i], starts[i + 1], candidates, ballot);
      sampled += words.start(starts[i + 1]) - words.start(starts[i]);
    }
    if (!sampling) {
      return;
    }
    int language = ballot.unanimous(CLEAR);
    if (language >= 0 && (expected == ANY || expected == language)) {
      ballot.scale((double) words.start(words.count()) / sampled, 1);
      return;
    }
    for (int i = 0; i < count; i++) {
      if (i % stride != stride / 4) {
        sentences.vote(words, starts[i], starts[i + 1], candidates, ballot);
      }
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
