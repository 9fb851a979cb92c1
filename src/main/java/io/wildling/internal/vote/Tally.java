package io.wildling.internal.vote;

import java.util.Arrays;

/**
 * The votes that each language has got so far. A vote is an amount of text, and a language is known
 * by its place in the model.
 *
 * <p>Few places get votes, so each gets an <i>entry</i> with its first vote, and the sums are kept
 * by entry. This is a sparse set (Briggs and Torczon 1993), which is emptied in one step.
 */
final class Tally {
  /** By place. It may be left over from an earlier text, so it counts only if the entry agrees. */
  private final int[] entries;

  // These four are by entry.
  private final int[] places;
  private final double[] votes;

  /** Each vote times the trust in the scores that gave it. */
  private final double[] trustedVotes;

  /** Each vote times the square of that trust, for the weighted mean in {@link #trust}. */
  private final double[] squaredTrustVotes;

  /** By place: what every candidate would get if there were no beam. Kept only for a ranking. */
  private final double[] unprunedVotes;

  private int entryCount;
  private boolean isForRanking;

  Tally(int languages) {
    entries = new int[languages + 1];
    places = new int[languages + 1];
    votes = new double[languages + 1];
    trustedVotes = new double[languages + 1];
    squaredTrustVotes = new double[languages + 1];
    unprunedVotes = new double[languages];
  }

  /** Empties the tally. One for a ranking takes longer to fill. */
  void clear(boolean forRanking) {
    entryCount = 0;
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
    if (has(place)) {
      int entry = entries[place];
      votes[entry] += vote;
      trustedVotes[entry] += trusted;
      squaredTrustVotes[entry] += squaredTrust;
    } else {
      int entry = entryCount++;
      entries[place] = entry;
      places[entry] = place;
      votes[entry] = vote + Double.MIN_NORMAL;
      trustedVotes[entry] = trusted + Double.MIN_NORMAL;
      squaredTrustVotes[entry] = squaredTrust;
    }
  }

  void addUnpruned(int place, double vote) {
    unprunedVotes[place] += vote + Double.MIN_NORMAL;
  }

  /** Adds another tally, with its votes and their trust each multiplied by a factor. */
  void addAll(Tally other, double voteFactor, double trustFactor) {
    for (int entry = 0; entry < other.entryCount; entry++) {
      add(
          other.places[entry],
          voteFactor * other.votes[entry],
          voteFactor * trustFactor * other.trustedVotes[entry],
          voteFactor * trustFactor * trustFactor * other.squaredTrustVotes[entry]);
    }
    if (isForRanking) {
      for (int place = 0; place < unprunedVotes.length; place++) {
        unprunedVotes[place] += voteFactor * other.unprunedVotes[place];
      }
    }
  }

  int entryCount() {
    return entryCount;
  }

  int placeOfEntry(int entry) {
    return places[entry];
  }

  double votesOfEntry(int entry) {
    return votes[entry];
  }

  double votes(int place) {
    return has(place) ? votes[entries[place]] : 0;
  }

  double unprunedVotes(int place) {
    return unprunedVotes[place];
  }

  /**
   * The mean trust in the votes of a place that has some. Each counts as far as it is trusted. A
   * line of names or figures says little for its language, but nothing against the prose beside it.
   */
  double trust(int place) {
    return squaredTrustVotes[entries[place]] / trustedVotes[entries[place]];
  }

  @SuppressWarnings("ShortCircuitBoolean") // Either half alone is unpredictable.
  private boolean has(int place) {
    return entries[place] < entryCount & places[entries[place]] == place;
  }
}
