package io.wildling.internal.prose;

import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.candidates.Candidates;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.PostingCursor;
import io.wildling.internal.model.Probe;
import io.wildling.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Looks single words up in a model's lists. Log-probabilities are in nats. */
public final class Vocabulary {
  /** The log-probability of a word that is not listed. */
  static final double UNLISTED = Double.NEGATIVE_INFINITY;

  private final Probe probe = new Probe(1);
  private final PostingCursor postings = new PostingCursor();
  private Candidates candidates;

  public Vocabulary(Candidates candidates) {
    this.candidates = candidates;
  }

  /** Takes the candidates of the next texts. */
  public void use(Candidates newCandidates) {
    candidates = newCandidates;
  }

  /** That of a range of a word's letters, in the language that it most likely belongs to. */
  double inLanguage(Words words, int word, int from, int to) {
    CandidateSet set = lookUp(words, word, from, to);
    double best = UNLISTED;
    for (boolean more = true; set != null && more; more = postings.next()) {
      if (!set.isGarbage(postings.language())) {
        best = Math.max(best, Nats.toNats(set.claim(postings.posting())));
      }
    }
    return best;
  }

  /** That of a word in code, logs, or another kind of text that is in no language. */
  double inCode(Words words, int word) {
    CandidateSet set = lookUp(words, word, words.start(word), words.end(word));
    double best = UNLISTED;
    for (boolean more = true; set != null && more; more = postings.next()) {
      if (set.isGarbage(postings.language())) {
        best = Math.max(best, Nats.toNats(postings.logProbability()));
      }
    }
    return best;
  }

  /** Moves to the first posting, and returns the script's languages; null if none lists it. */
  private @Nullable CandidateSet lookUp(Words words, int word, int from, int to) {
    CandidateSet set = candidates.in(words.script(word));
    if (set == null) {
      return null;
    }
    probe.clear();
    probe.add(from, to);
    set.model().words().find(words.letters(), probe);
    return postings.open(set.model().words(), probe, 0) ? set : null;
  }
}
