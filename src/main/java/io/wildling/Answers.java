package io.wildling;

import io.wildling.internal.detect.Detector;
import io.wildling.internal.detect.Pipeline;
import io.wildling.internal.model.Model;
import io.wildling.internal.vote.Outcome;
import io.wildling.internal.vote.Probabilities;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns what a pipeline found into the API's answers. It is also the job of {@code detect}: a
 * lambda would be allocated for each call, and its first use would delay the first answer.
 */
final class Answers implements Detector.Job<CharSequence, Detection> {
  /** By place in the model. */
  private final Language[] languages;

  private final double minimumConfidence;

  private Answers(Language[] languages, double minimumConfidence) {
    this.languages = languages;
    this.minimumConfidence = minimumConfidence;
  }

  static Answers of(Model model) {
    Language[] languages = new Language[model.languages().size()];
    for (int place = 0; place < languages.length; place++) {
      languages[place] = new Language(model.languages().get(place));
    }
    return new Answers(languages, 0);
  }

  @Override
  public Detection run(Pipeline pipeline, CharSequence text) {
    return best(pipeline.open(text).detect());
  }

  Detection best(Outcome outcome) {
    return outcome.winner() == Outcome.NONE || outcome.confidence() < minimumConfidence
        ? Detection.UNDETERMINED
        : new Detection(languages[outcome.winner()], outcome.confidence());
  }

  List<Detection> ranking(Probabilities probabilities) {
    return new Ranking(
        languages, probabilities.byPlace(), probabilities.winner(), minimumConfidence);
  }

  Answers withMinimum(double confidence) {
    return new Answers(languages, confidence);
  }

  /** The languages that a detector may answer, of which there must be one. */
  List<Language> candidatesOf(Detector detector) {
    List<Language> candidates = new ArrayList<>();
    for (int place = 0; place < languages.length; place++) {
      if (detector.isCandidate(place)) {
        candidates.add(languages[place]);
      }
    }
    if (candidates.isEmpty()) {
      throw new IllegalArgumentException("no candidate language is left");
    }
    return List.copyOf(candidates);
  }
}
