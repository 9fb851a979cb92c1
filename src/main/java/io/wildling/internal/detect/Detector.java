package io.wildling.internal.detect;

import io.wildling.internal.candidates.Candidates;
import io.wildling.internal.candidates.Hints;
import io.wildling.internal.candidates.Options;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.TagMatcher;
import io.wildling.internal.vote.Outcome;
import java.util.List;

/**
 * A model with a caller's options: the one door to detection for the rest of the library. It is
 * immutable, and lends a {@link Pipeline} to each call.
 */
public final class Detector {
  /** Work for a pipeline. Its result must not be one of the views that the pipeline reuses. */
  public interface Job<I, R> {
    R run(Pipeline pipeline, I input);
  }

  /** What all the detectors of one model share. */
  private record Shared(
      Model model, Tuning tuning, PipelinePool pool, TagMatcher matcher, Hints hints) {
    static Shared of(Model model, Tuning tuning) {
      TagMatcher matcher = new TagMatcher(model.languages());
      return new Shared(model, tuning, new PipelinePool(), matcher, new Hints(model, matcher));
    }
  }

  private final Shared shared;
  private final Options options;
  private final Candidates unhinted;
  private final Candidates candidates;

  public Detector(Model model, Options options, Tuning tuning) {
    this(Shared.of(model, tuning), options, new Candidates(model, options, tuning));
  }

  private Detector(Shared shared, Options options, Candidates unhinted) {
    this.shared = shared;
    this.options = options;
    this.unhinted = unhinted;
    candidates =
        options.hint() == null
            ? unhinted
            : unhinted.favouring(
                hinted(), Nats.of(StrictMath.log(shared.tuning().get(Parameter.HINT_WEIGHT))));
  }

  /**
   * A detector with other options, which shares this one's model and pipelines. Unless the
   * languages or their weights change, it shares the candidates too, and costs about as much as one
   * detection.
   */
  public Detector with(Options others) {
    return new Detector(
        shared,
        others,
        others.weighsAs(options) ? unhinted : new Candidates(model(), others, shared.tuning()));
  }

  /** A detector that expects the sample's mix of languages. */
  public Detector adaptedTo(List<String> sample) {
    return with(Adaptation.adapt(this, sample));
  }

  /** Borrows a pipeline for one job, and gives it back unless the job fails. */
  public <I, R> R run(Job<I, R> job, I input) {
    Pipeline pipeline = shared.pool().borrow();
    if (pipeline == null) {
      pipeline = new Pipeline(model(), candidates, shared.tuning());
    }
    R result = job.run(pipeline.using(candidates, options.skipsQuoted()), input);
    shared.pool().giveBack(pipeline);
    return result;
  }

  /** The best candidate, whatever the options' minimum confidence. */
  public Guess guess(CharSequence text) {
    return run((pipeline, input) -> guess(pipeline.open(input).detect()), text);
  }

  private Guess guess(Outcome outcome) {
    int winner = outcome.winner();
    String tag =
        winner == Outcome.NONE ? LanguageInfo.UNDETERMINED : model().languages().get(winner).tag();
    return new Guess(tag, outcome.confidence());
  }

  /** Whether the language at this place of the model may be answered. */
  public boolean isCandidate(int place) {
    return candidates.has(place);
  }

  public Model model() {
    return shared.model();
  }

  public TagMatcher matcher() {
    return shared.matcher();
  }

  /** The languages that the options' hint names. */
  List<Hints.Target> hinted() {
    String hint = options.hint();
    return hint == null ? List.of() : shared.hints().of(hint);
  }

  public Options options() {
    return options;
  }

  public Candidates candidates() {
    return candidates;
  }
}
