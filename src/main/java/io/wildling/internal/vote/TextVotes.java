package io.wildling.internal.vote;

import io.wildling.internal.candidates.Candidates;
import io.wildling.internal.model.Tuning;

/** The votes of all the chunks of a text that have been read. */
public final class TextVotes {
  final Tally tally;
  final SeenWords seen = new SeenWords();
  private final Outcome outcome;

  public TextVotes(int languages, Tuning tuning) {
    tally = new Tally(languages);
    outcome = new Outcome(tally, tuning);
  }

  /** Starts a text. Only one that is read for a ranking can give every language's probability. */
  public void clear(boolean forRanking) {
    tally.clear(forRanking);
    seen.clear();
  }

  public void add(ChunkVotes chunk) {
    tally.addAll(chunk.tally, chunk.voteFactor(), chunk.trustFactor());
    seen.copyFrom(chunk.seen);
  }

  /** Counts the votes. The next text reuses the outcome. */
  public Outcome count(Candidates candidates) {
    return outcome.count(candidates, seen.newSentences());
  }
}
