package io.wildling.internal.vote;

import java.util.Arrays;

/**
 * The votes that each language has got so far, by its place in the model. A vote is an amount of
 * text. Only the few places that have votes are ever visited.
 */
final class Tally {
  private final double[] votes;

  /** Each vote times the trust in the scores that gave it. */
  private final double[] trustedVotes;

  /** Each vote times the square of that trust, for the weighted mean in {@link #trust}. */
  private final double[] squaredTrustVotes;

  /** The places that have votes, in the order in which they got their first. */
  private final int[] voted;

  /** What every candidate would get if there were no beam; kept only for a ranking. */
  private final double[] unprunedVotes;

  private int votedCount;
  private boolean isForRanking;

  Tally(int languages) {
    votes = new double[languages + 1];
    trustedVotes = new double[languages + 1];
    squaredTrustVotes = new double[languages + 1];
    voted = new int[languages + 1];
    unprunedVotes = new double[languages];
  }

  /** Empties the tally. One for a ranking takes longer to fill. */
  void clear(boolean forRanking) {
    while (votedCount > 0) {
      int place = voted[--votedCount];
      votes[place] = 0;
      trustedVotes[place] = 0;
      squaredTrustVotes[place] = 0;
    }
    isForRanking = forRanking;
    if (forRanking) {
      Arrays.fill(unprunedVotes, 0);
    }
  }

  boolean isForRanking() {
    return isForRanking;
  }

  /** The place after the last language, which gets the votes of garbage and of unknown scripts. */
  int noLanguage() {
    return unprunedVotes.length;
  }

  void add(int place, double vote, double trust) {
    add(place, vote, vote * trust, vote * trust * trust);
  }

  /** Even a vote that is too small for a double leaves a trace. */
  private void add(int place, double vote, double trusted, double squaredTrust) {
    if (votes[place] == 0) {
      voted[votedCount++] = place;
    }
    votes[place] += vote + Double.MIN_NORMAL;
    trustedVotes[place] += trusted + Double.MIN_NORMAL;
    squaredTrustVotes[place] += squaredTrust;
  }

  void addUnpruned(int place, double vote) {
    unprunedVotes[place] += vote + Double.MIN_NORMAL;
  }

  /** Adds another tally, with its votes and their trust each multiplied by a factor. */
  void addAll(Tally other, double voteFactor, double trustFactor) {
    for (int n = 0; n < other.votedCount; n++) {
      int place = other.voted[n];
      add(
          place,
          voteFactor * other.votes[place],
          voteFactor * trustFactor * other.trustedVotes[place],
          voteFactor * trustFactor * trustFactor * other.squaredTrustVotes[place]);
    }
    if (isForRanking) {
      for (int place = 0; place < unprunedVotes.length; place++) {
        unprunedVotes[place] += voteFactor * other.unprunedVotes[place];
      }
    }
  }

  int votedCount() {
    return votedCount;
  }

  /** The n-th place that has votes. */
  int votedPlace(int n) {
    return voted[n];
  }

  double votes(int place) {
    return votes[place];
  }

  double unprunedVotes(int place) {
    return unprunedVotes[place];
  }

  /**
   * The mean trust in a place's votes, in which each counts as far as it is trusted. A line of
   * names or figures says little for its language, but nothing against the prose beside it.
   */
  double trust(int place) {
    return squaredTrustVotes[place] / trustedVotes[place];
  }
}
