package io.wildling.internal.score;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.text.Words;
import java.util.Optional;

/** Shows the compiler how a line scores in full, with one language hidden or none. */
public final class Observer {
  /** The best language's place, its share of the probability, and the open-set features. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Observation(int best, double share, double[] features) {}

  private final Tokenizer tokenizer;
  private final SentenceScorer sentence;
  private final Candidates candidates;

  public Observer(Model model, Tuning tuning, int hidden) {
    tokenizer = new Tokenizer(model.tokenizer());
    sentence = new SentenceScorer(model.calibration(), tuning.with(Parameter.EXIT_TRUST, 1));
    candidates = new Candidates(model, Options.DEFAULT, tuning, hidden);
  }

  /** Empty if the line's last script has no candidate, or a garbage class wins. */
  public Optional<Observation> observe(String line) {
    tokenizer.open(line);
    Words words = tokenizer.words();
    int count = tokenizer.next() ? Math.min(Bag.CAPACITY, words.count()) : 0;
    Candidates.InScript set = count == 0 ? null : candidates.in(words.script(count - 1));
    if (set == null) {
      return Optional.empty();
    }
    sentence.score(set, words, 0, count);
    Scores scores = sentence.scores;
    double odds = 0;
    for (int i = 0; i < set.starts().length; i++) {
      odds += Odds.behind(scores.totals[scores.top] - scores.totals[i]);
    }
    int best = set.place(scores.top);
    return candidates.has(best)
        ? Optional.of(new Observation(best, 1 / odds, sentence.features.values.clone()))
        : Optional.empty();
  }
}
