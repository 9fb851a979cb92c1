package io.wildling.internal.vote;

import io.wildling.internal.model.Probe;
import java.util.Arrays;

/**
 * The words that a text has had so far, to tell how many of its sentences say something new. A
 * sentence that is repeated is no more evidence than it was the first time.
 */
final class SeenWords {
  private static final int HASH_BITS = 11;

  /** A bit for each hash. It fills up in a long text, which by then has sentences enough. */
  private final long[] seen = new long[(1 << HASH_BITS) / Long.SIZE];

  private double newSentences;

  void clear() {
    Arrays.fill(seen, 0);
    newSentences = 0;
  }

  void copyFrom(SeenWords other) {
    System.arraycopy(other.seen, 0, seen, 0, seen.length);
    newSentences = other.newSentences;
  }

  /** Adds words that have been looked up, and that are this share of a sentence. */
  void add(Probe words, double sentenceShare) {
    int newWords = 0;
    for (int word = 0; word < words.count(); word++) {
      int bit = (int) words.hash(word) >>> (Integer.SIZE - HASH_BITS);
      newWords += (int) (~seen[bit / Long.SIZE] >>> bit) & 1;
      seen[bit / Long.SIZE] |= 1L << bit;
    }
    newSentences += sentenceShare * newWords / words.count();
  }

  /** The number of sentences, each counted by its share of new words. */
  double newSentences() {
    return newSentences;
  }
}
