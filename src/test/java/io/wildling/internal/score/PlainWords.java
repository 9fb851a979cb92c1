package io.wildling.internal.score;

import java.util.Map;

/** Where {@link PlainScores} gets a word's log-probabilities from, in nats. */
interface PlainWords {
  /** By the index of each language that lists the word. */
  Map<Integer, Double> listed(String word);

  double spelled(String word, int language);
}
