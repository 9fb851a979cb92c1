package io.wildling.internal.compile;

import io.wildling.internal.model.Nats;

/**
 * The two languages with the best scores. One that is offered twice counts with its better score.
 */
final class Leaders {
  private static final int NOBODY = -1;

  private int best = NOBODY;
  private int bestScore = Nats.NEVER;
  private int secondScore = Nats.NEVER;

  void offer(int language, int score) {
    if (score > secondScore) {
      if (language != best) {
        // Of this language and the best so far, the one that does not lead.
        secondScore = Math.min(score, bestScore);
      }
      if (score > bestScore) {
        best = language;
        bestScore = score;
      }
    }
  }

  /** The best score among the other languages. */
  int competitorOf(int language) {
    return language == best ? secondScore : bestScore;
  }
}
