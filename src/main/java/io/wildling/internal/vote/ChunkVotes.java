package io.wildling.internal.vote;

import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.candidates.Candidates;
import io.wildling.internal.confidence.Verdict;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.prose.Content;

/**
 * The votes of one reading of one chunk. They are kept apart from the text's, because a chunk may
 * be read in several ways, and only the clearest reading counts.
 */
public final class ChunkVotes {
  /** Code and filler vote only where a text has no prose at all. */
  private static final double CODE_VOTE = 1e-9;

  /** And code then with even odds at best. */
  private static final double CODE_TRUST = 0.5;

  final Tally tally;
  final SeenWords seen = new SeenWords();
  private final Outcome outcome;
  private Content content = Content.PROSE;
  private double size;
  private double confidentSize;

  public ChunkVotes(int languages, Tuning tuning) {
    tally = new Tally(languages);
    outcome = new Outcome(tally, tuning);
  }

  /**
   * Starts the votes of the text's next chunk.
   *
   * @param droppedLetters how much was dropped as code; it may be damage, so it lowers the clarity
   */
  public void startAfter(TextVotes text, Content chunkContent, int droppedLetters) {
    tally.clear(text.tally.isForRanking());
    seen.copyFrom(text.seen);
    if (content != chunkContent) {
      // Asked first, because storing a reference costs a barrier of the garbage collector's.
      content = chunkContent;
    }
    size = droppedLetters;
    confidentSize = 0;
  }

  public void add(ScriptPart part, CandidateSet set, Verdict verdict) {
    double confidence = Voter.cast(verdict, set, part, tally);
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

  /**
   * For prose that is all of its text: the outcome that {@link TextVotes} would give, without
   * copying.
   */
  public Outcome countAlone(Candidates candidates) {
    return outcome.count(candidates, seen.newSentences());
  }

  public Content content() {
    return content;
  }

  double voteFactor() {
    return content == Content.PROSE ? 1 : CODE_VOTE;
  }

  double trustFactor() {
    return content == Content.CODE ? CODE_TRUST : 1;
  }
}
