package io.wildling;

import io.wildling.internal.detect.Detector;
import io.wildling.internal.detect.Pipeline;
import io.wildling.internal.vote.Outcome;
import io.wildling.internal.vote.Probabilities;
import java.util.List;

/**
 * Turns what a pipeline found into the API's answers. It is also the job of {@code detect}: a
 * lambda would be allocated for each call, and its first use would delay the first answer.
 */
final class Answers implements Detector.Job<CharSequence, Detection> {
  private final Language[] languages;
  private final double minimumConfidence;

  /** Takes the model's languages by place. */
  Answers(Language[] languages, double minimumConfidence) {
    this.languages = languages;
    this.minimumConfidence = minimumConfidence;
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

  /** The same answers, however doubtful. */
  Answers withoutMinimum() {
    return new Answers(languages, 0);
  }
}
