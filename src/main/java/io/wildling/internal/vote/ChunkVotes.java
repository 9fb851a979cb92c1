package io.wildling.internal.vote;

import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.confidence.Verdict;

/**
 * The votes of one reading of one chunk. They are kept apart from the text's, because a chunk may
 * be read in several ways, and only the clearest reading counts.
 */
public final class ChunkVotes {
  /** Code votes only where a text has no prose at all. */
  private static final double CODE_VOTE = 1e-9;

  /** And then with even odds at best. */
  private static final double CODE_TRUST = 0.5;

  final Tally tally;
  final SeenWords seen = new SeenWords();
  private boolean isProse;
  private double size;
  private double confidentSize;

  public ChunkVotes(int languages) {
    tally = new Tally(languages);
  }

  /**
   * Starts the votes of the text's next chunk.
   *
   * @param prose false if the chunk is nothing but code
   * @param droppedLetters how much was dropped as code; it may be damage, so it lowers the clarity
   */
  public void startAfter(TextVotes text, boolean prose, int droppedLetters) {
    tally.clear(text.tally.isForRanking());
    seen.copyFrom(text.seen);
    isProse = prose;
    size = droppedLetters;
    confidentSize = 0;
  }

  public void add(ScriptPart part, CandidateSet set, Verdict verdict) {
    double confidence = Voter.cast(verdict, set, part.size(), tally);
    seen.add(part.bag().lookedUp(), part.share());
    size += part.size();
    confidentSize += part.size() * confidence;
  }

  /** Adds words in a script that no candidate uses. */
  public void addNoLanguage(ScriptPart part) {
    tally.add(tally.noLanguage(), part.size(), 0);
    size += part.size();
  }

  /**
   * The mean confidence of the sentences, each in its own language, so a mixed text can be clear.
   */
  public double clarity() {
    return size == 0 ? 0 : trustFactor() * confidentSize / size;
  }

  double voteFactor() {
    return isProse ? 1 : CODE_VOTE;
  }

  double trustFactor() {
    return isProse ? 1 : CODE_TRUST;
  }
}
