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
 * <i>sharpness</i>: with four sentences, 70% of the votes against 30% gives 0.97. They also confirm
 * a trust that is high already.
 */
public final class Outcome {
  /** The winner of a text that has no language. */
  public static final int NONE = -1;

  private final Tally tally;
  private final int maxSharpness;
  private final double clearMajority;
  private final double confirmableOdds;
  private final double maxOdds;
  private final double rivalShare;
  private int winner;
  private int sharpness;
  private double confidence;

  Outcome(Tally tally, Tuning tuning) {
    this.tally = tally;
    maxSharpness = (int) tuning.get(Parameter.MAX_SHARPNESS);
    clearMajority = tuning.get(Parameter.CLEAR_MAJORITY);
    confirmableOdds = oddsOf(tuning.get(Parameter.CONFIRMABLE_TRUST));
    rivalShare = tuning.get(Parameter.RIVAL_SHARE);
    maxOdds = StrictMath.exp(tuning.get(Parameter.MAX_LOG_ODDS));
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
      double trust = tally.trust(winner);
      confidence = (sharpness > 1 && !hasRival() ? confirmed(trust) : trust) / allOdds;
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

  /**
   * Raises a high trust that several sentences share. A trust of 0.88 has odds of 7.3, which is 1.8
   * times those of the confirmable 0.8. Each further sentence multiplies the odds by the root of
   * that 1.8, so four sentences give 0.95. It is only the root because the sentences of one text
   * are far from independent.
   */
  private double confirmed(double trust) {
    double excess = oddsOf(trust) / confirmableOdds;
    if (excess <= 1) {
      return trust;
    }
    double odds = Math.min(maxOdds, oddsOf(trust) * Odds.power(Math.sqrt(excess), sharpness - 1));
    return odds / (1 + odds);
  }

  private static double oddsOf(double probability) {
    return probability / (1 - probability);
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

  /** Sentences that are torn between two close languages confirm neither. */
  private boolean hasRival() {
    for (int n = 0; n < tally.votedCount(); n++) {
      int place = tally.votedPlace(n);
      if (place != winner && tally.votes(place) >= rivalShare * tally.votes(winner)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasClearMajority() {
    double allVotes = 0;
    for (int n = 0; n < tally.votedCount(); n++) {
      allVotes += tally.votes(tally.votedPlace(n));
    }
    return tally.votes(winner) >= clearMajority * allVotes;
  }
}
