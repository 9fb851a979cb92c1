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

  /** {@code listed} is 1 or 0. */
  void add(int wordWeight, int length, int listed, int wordGain, int wordTopGain) {
    int missing = wordWeight * (1 - listed);
    gain += wordWeight * wordGain;
    topGain += wordWeight * wordTopGain;
    unlisted += missing;
    shortUnlisted += missing & (length - SHORT_WORD - 1) >> 31;
  }
}
