package io.wildling.internal.score;

/** Sums over a sentence's words, each by its weight, that show how well its best language fits. */
final class Tally {
  private static final int SHORT_WORD = 3;

  int distinctWords;
  int allWords;
  int weight;

  /** The fine gain of the best language, and of each word's own likeliest. */
  int gain;

  int topGain;

  /** The weight of the words that the best language does not list, and of the short ones. */
  int unlisted;

  int shortUnlisted;

  void start(int distinct, int all, int totalWeight) {
    distinctWords = distinct;
    allWords = all;
    weight = totalWeight;
    gain = 0;
    topGain = 0;
    unlisted = 0;
    shortUnlisted = 0;
  }

  /** A word's weight in the low half, and again in the high half if it is short. */
  static int withShort(int wordWeight, int length) {
    return wordWeight | (wordWeight << 16 & (length - SHORT_WORD - 1) >> 31);
  }

  /** {@code unlistedWeights} is a sum of {@link #withShort}. */
  void add(int unlistedWeights, int fineGain, int fineTopGain) {
    gain += fineGain;
    topGain += fineTopGain;
    unlisted += (char) unlistedWeights;
    shortUnlisted += unlistedWeights >>> 16;
  }
}
