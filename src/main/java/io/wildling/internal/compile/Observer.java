package io.wildling.internal.compile;

import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.candidates.Candidates;
import io.wildling.internal.candidates.Options;
import io.wildling.internal.confidence.Features;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.score.Bag;
import io.wildling.internal.score.SentenceScorer;
import io.wildling.internal.score.SentenceScores;
import io.wildling.internal.text.Sentence;
import io.wildling.internal.text.Tokenizer;
import java.util.Optional;

/** Shows the compiler how a line scores in full, with one language hidden or none. */
final class Observer {
  /** The best language's place, its share of the probability, and the terms of its confidence. */
  @SuppressWarnings("ArrayRecordComponent")
  record Observation(int best, double share, double[] features) {}

  private final Tokenizer tokenizer;
  private final Sentence sentence;
  private final Bag bag;
  private final SentenceScorer scorer;
  private final Features features;
  private final Candidates candidates;

  /** {@code hidden} is the place of a language to leave out as if the model lacked it, or -1. */
  Observer(Model model, Tuning tuning, int hidden) {
    tokenizer = new Tokenizer(model.tokenizer());
    sentence = new Sentence(tokenizer.words());
    bag = new Bag(tokenizer.words(), tuning);
    scorer = new SentenceScorer(model, tuning);
    features = new Features(tuning);
    candidates =
        hidden < 0
            ? new Candidates(model, Options.DEFAULT, tuning)
            : Candidates.hiding(hidden, model, tuning);
  }

  /** Empty if the line's last script has no candidate, or a garbage class wins. */
  Optional<Observation> observe(String line) {
    tokenizer.open(line);
    int count = tokenizer.next() ? Math.min(Sentence.MAX_WORDS, tokenizer.words().count()) : 0;
    CandidateSet set = count == 0 ? null : candidates.in(tokenizer.words().script(count - 1));
    if (set == null) {
      return Optional.empty();
    }
    SentenceScores scores =
        scorer.score(bag.fill(sentence.moveTo(0, count), set.model().script()), set);
    int best = set.place(scores.best());
    if (!candidates.has(best)) {
      return Optional.empty();
    }
    double[] terms = features.measure(bag, set, scores).clone();
    return Optional.of(new Observation(best, shareOfBest(scores, set), terms));
  }

  private static double shareOfBest(SentenceScores scores, CandidateSet set) {
    double odds = 0;
    for (int language = 0; language < set.size(); language++) {
      odds += scores.odds(language);
    }
    return 1 / odds;
  }
}
