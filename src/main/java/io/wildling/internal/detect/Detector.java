package io.wildling.internal.detect;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.score.Adaptation;
import io.wildling.internal.score.Candidates;
import io.wildling.internal.score.Scorer;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.text.NewMessage;
import java.util.List;

/** A model with a caller's options: the one door to detection for the rest of the library. */
public final class Detector {
  private final Model model;
  private final Options options;
  private final Candidates candidates;
  private final Scorer scorer;

  public Detector(Model model, Options options, Tuning tuning) {
    this.model = model;
    this.options = options;
    candidates = new Candidates(model, options, tuning);
    scorer = new Scorer(model, candidates, tuning);
  }

  /** The best candidate, whatever the options' minimum confidence. */
  public Guess guess(CharSequence text) {
    scorer.score(options.skipsQuoted() ? NewMessage.of(text) : text);
    int place = scorer.language();
    return new Guess(
        place < 0 ? LanguageInfo.UNDETERMINED : model.languages().get(place).tag(),
        scorer.confidence());
  }

  /** Whether the language at this place of the model may be answered. */
  public boolean isCandidate(int place) {
    return candidates.has(place);
  }

  /** A detector that expects the sample's mix of languages. */
  public Detector adaptedTo(List<String> sample) {
    return new Detector(model, Adaptation.adapt(model, options, sample), Tuning.DEFAULT);
  }
}
