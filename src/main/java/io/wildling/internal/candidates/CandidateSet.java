package io.wildling.internal.candidates;

import io.wildling.internal.model.Nats;
import io.wildling.internal.model.PostingCursor;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.ScriptModel;

/**
 * The languages of one script as they compete under a caller's options. A language is known by its
 * index in the script, and the arrays by that index are for hot loops to read.
 *
 * @param starts the scores before any word, in {@link Nats}
 * @param headStarts what each language adds to its log-probability of a word, when it is asked
 *     whose word that is: a root of the model's own prior
 * @param candidates the indexes of the languages that may be answered, in rising order
 * @param answerable the same languages, as a flag for each index
 * @param garbage which of the languages are garbage classes
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record CandidateSet(
    ScriptModel model,
    int[] starts,
    int[] headStarts,
    int[] candidates,
    boolean[] answerable,
    boolean[] garbage) {

  /** The number of languages, candidates or not. */
  public int size() {
    return starts.length;
  }

  /** A language's place in the model's list of languages. */
  public int place(int language) {
    return model.languages().places()[language];
  }

  public boolean isCandidate(int language) {
    return answerable[language];
  }

  public boolean isGarbage(int language) {
    return garbage[language];
  }

  /**
   * The posting of a word's likeliest language, or {@link Postings#MISSING} if none lists it. The
   * word must have been looked up.
   */
  public int ownersPosting(Probe words, int word) {
    int first = words.firstPosting(word);
    return isHidden(Postings.language(first)) ? visibleOwnersPosting(words, word) : first;
  }

  /** How much a word belongs to the language of one of its postings. */
  public int claim(int posting) {
    return Postings.claim(posting, headStarts);
  }

  CandidateSet favouring(int language, int lead) {
    int[] favoured = starts.clone();
    favoured[language] += lead;
    return new CandidateSet(model, favoured, headStarts, candidates, answerable, garbage);
  }

  /** A copy that scores as if the model lacked one language. */
  CandidateSet hiding(int language) {
    CandidateSet copy =
        new CandidateSet(
            model, starts.clone(), headStarts.clone(), candidates, answerable, garbage);
    copy.starts[language] = Nats.NEVER;
    copy.headStarts[language] = Nats.NEVER;
    return copy;
  }

  /** Only calibration hides a language, so this need not be quick. */
  private int visibleOwnersPosting(Probe words, int word) {
    PostingCursor postings = new PostingCursor();
    int owner = Postings.MISSING;
    for (boolean more = postings.open(model.words(), words, word); more; more = postings.next()) {
      if (!isHidden(postings.language())
          && (owner == Postings.MISSING
              || Postings.isLikelier(postings.posting(), owner, headStarts))) {
        owner = postings.posting();
      }
    }
    return owner;
  }

  private boolean isHidden(int language) {
    return headStarts[language] == Nats.NEVER;
  }
}
