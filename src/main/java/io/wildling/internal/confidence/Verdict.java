package io.wildling.internal.confidence;

import io.wildling.internal.score.SentenceScores;

/** A sentence's scores, and how far they can be believed. Its {@link Judge} reuses it. */
public final class Verdict {
  private final SentenceScores scores;
  private double trust;

  Verdict(SentenceScores scores) {
    this.scores = scores;
  }

  public SentenceScores scores() {
    return scores;
  }

  /**
   * The probability that the sentence is in a language of the model, and that the scores are sound.
   */
  public double trust() {
    return trust;
  }

  Verdict withTrust(double newTrust) {
    trust = newTrust;
    return this;
  }
}
