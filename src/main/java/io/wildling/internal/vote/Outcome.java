package io.wildling.internal.vote;

import io.wildling.internal.candidates.Candidates;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.score.Odds;

/**
 * The count of a {@link Tally}: the candidate with the most votes, and the probability that it is
 * right. That is its share of the votes times the trust in them, so one sentence alone keeps the
 * probabilities of its scores.
 *
 * <p>Several sentences that agree are surer than their mean. So if the winner has a clear majority,
 * all votes are raised to the power of the number of sentences that said something new. This is the
 * <i>sharpness</i>: with four sentences, 70% of the votes against 30% gives 0.97.
 */
public final class Outcome {
  /** The winner of a text that has no language. */
  public static final int NONE = -1;

  private final Tally tally;
  private final int maxSharpness;
  private final double clearMajority;
  private int winner;
  private int sharpness;
  private double confidence;

  Outcome(Tally tally, Tuning tuning) {
    this.tally = tally;
    maxSharpness = (int) tuning.get(Parameter.MAX_SHARPNESS);
    clearMajority = tuning.get(Parameter.CLEAR_MAJORITY);
  }

  /** The winner's place in the model, or {@link #NONE}. */
  public int winner() {
    return winner;
  }

  public double confidence() {
    return confidence;
  }

  Outcome count(Candidates candidates, double newSentences) {
    winner = findWinner(candidates);
    confidence = 0;
    if (winner != NONE) {
      sharpness = hasClearMajority() ? Math.min(maxSharpness, (int) (newSentences + 0.5)) : 1;
      double allOdds = 0;
      for (int n = 0; n < tally.votedCount(); n++) {
        allOdds += odds(tally.votes(tally.votedPlace(n)));
      }
      confidence = tally.trust(winner) / allOdds;
    }
    return this;
  }

  Tally tally() {
    return tally;
  }

  /** The odds of so many votes against the winner's. */
  double odds(double votes) {
    return Odds.power(votes / tally.votes(winner), sharpness);
  }

  /** Nobody wins if no language has as many votes as "no language". */
  private int findWinner(Candidates candidates) {
    int best = NONE;
    double mostVotes = 0;
    for (int n = 0; n < tally.votedCount(); n++) {
      int place = tally.votedPlace(n);
      if (place != tally.noLanguage()) {
        mostVotes = Math.max(mostVotes, tally.votes(place));
      }
      if (candidates.has(place) && (best == NONE || tally.votes(place) > tally.votes(best))) {
        best = place;
      }
    }
    return tally.votes(tally.noLanguage()) > mostVotes ? NONE : best;
  }

  private boolean hasClearMajority() {
    double allVotes = 0;
    for (int n = 0; n < tally.votedCount(); n++) {
      allVotes += tally.votes(tally.votedPlace(n));
    }
    return tally.votes(winner) >= clearMajority * allVotes;
  }
}
