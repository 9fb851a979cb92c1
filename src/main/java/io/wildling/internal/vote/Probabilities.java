package io.wildling.internal.vote;

import io.wildling.internal.candidates.Candidates;

/** Every candidate's probability, from an {@link Outcome} that was counted for a ranking. */
public final class Probabilities {
  /** Stands for a language that is no candidate, or uses none of the text's scripts. */
  public static final double UNRANKED = -1;

  private final double[] byPlace;
  private int winner;

  public Probabilities(int languages) {
    byPlace = new double[languages];
  }

  /** The winner's place in the model, or {@link Outcome#NONE}. */
  public int winner() {
    return winner;
  }

  /** By place in the model. The next text reuses the array. */
  public double[] byPlace() {
    return byPlace;
  }

  /** The probability that the text is in any of the languages at these places. */
  public double sum(int[] places) {
    double sum = 0;
    for (int place : places) {
      sum += byPlace[place] == UNRANKED ? 0 : byPlace[place];
    }
    return sum;
  }

  /**
   * Gives each candidate the winner's confidence times its odds against the winner. Returns this.
   */
  public Probabilities of(Outcome outcome, Candidates candidates) {
    winner = outcome.winner();
    Tally tally = outcome.tally();
    double leftByTally = 1;
    double outsideTally = 0;
    for (int place = 0; place < byPlace.length; place++) {
      boolean isInTally = tally.votes(place) > 0;
      double votes = isInTally ? tally.votes(place) : tally.unprunedVotes(place);
      if (winner == Outcome.NONE || votes == 0 || !candidates.has(place)) {
        byPlace[place] = UNRANKED;
        continue;
      }
      double probability = outcome.confidence() * Math.min(1, outcome.odds(votes));
      byPlace[place] = Math.max(Double.MIN_NORMAL, probability);
      if (isInTally) {
        leftByTally -= byPlace[place];
      } else {
        outsideTally += byPlace[place];
      }
    }
    // The confidence leaves out what got no votes, which must not push the sum past 1.
    if (outsideTally > leftByTally) {
      scaleOutsideTally(tally, leftByTally / outsideTally);
    }
    return this;
  }

  private void scaleOutsideTally(Tally tally, double factor) {
    for (int place = 0; place < byPlace.length; place++) {
      if (tally.votes(place) == 0 && byPlace[place] != UNRANKED) {
        byPlace[place] *= factor;
      }
    }
  }
}
