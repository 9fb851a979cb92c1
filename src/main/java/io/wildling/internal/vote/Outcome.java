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
  private double winnersVotes;
  private double allVotes;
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
    findWinner(candidates);
    int sentences = Math.min(maxSharpness, (int) (newSentences + 0.5));
    if (winner == NONE) {
      confidence = 0;
    } else if (sentences > 1 && winnersVotes >= clearMajority * allVotes) {
      sharpness = sentences;
      double trust = tally.trust(winner);
      confidence = (hasRival() ? trust : confirmed(trust)) / allOdds();
    } else {
      sharpness = 1;
      confidence = tally.trust(winner) * (winnersVotes / allVotes);
    }
    return this;
  }

  Tally tally() {
    return tally;
  }

  /** The odds of so many votes against the winner's. */
  double odds(double votes) {
    return Odds.power(votes / winnersVotes, sharpness);
  }

  private double allOdds() {
    double sum = 0;
    for (int entry = 0; entry < tally.entryCount(); entry++) {
      sum += odds(tally.votesOfEntry(entry));
    }
    return sum;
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
  private void findWinner(Candidates candidates) {
    winner = NONE;
    winnersVotes = 0;
    allVotes = 0;
    for (int entry = 0; entry < tally.entryCount(); entry++) {
      double votes = tally.votesOfEntry(entry);
      allVotes += votes;
      if (votes > winnersVotes && candidates.has(tally.placeOfEntry(entry))) {
        winner = tally.placeOfEntry(entry);
        winnersVotes = votes;
      }
    }
    double forNoLanguage = tally.votes(tally.noLanguage());
    if (forNoLanguage > winnersVotes && !hasOtherWith(forNoLanguage, tally.noLanguage())) {
      winner = NONE;
    }
  }

  /** Sentences that are torn between two close languages confirm neither. */
  private boolean hasRival() {
    return hasOtherWith(rivalShare * winnersVotes, winner);
  }

  /** Whether any place but one has at least so many votes. */
  private boolean hasOtherWith(double votes, int exceptPlace) {
    for (int entry = 0; entry < tally.entryCount(); entry++) {
      if (tally.placeOfEntry(entry) != exceptPlace && tally.votesOfEntry(entry) >= votes) {
        return true;
      }
    }
    return false;
  }
}
