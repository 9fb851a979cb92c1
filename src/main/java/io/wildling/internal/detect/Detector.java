package io.wildling.internal.detect;

import io.wildling.internal.candidates.Candidates;
import io.wildling.internal.candidates.Options;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.tag.LanguageInfo;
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

  private final Model model;
  private final Tuning tuning;
  private final PipelinePool pool;
  private final Options options;
  private final Candidates candidates;

  public Detector(Model model, Options options, Tuning tuning) {
    this(model, tuning, new PipelinePool(), options);
  }

  private Detector(Model model, Tuning tuning, PipelinePool pool, Options options) {
    this.model = model;
    this.tuning = tuning;
    this.pool = pool;
    this.options = options;
    candidates = new Candidates(model, options, tuning);
  }

  /** A detector with other options, which shares this one's model and pipelines. */
  public Detector with(Options others) {
    return new Detector(model, tuning, pool, others);
  }

  /** A detector that expects the sample's mix of languages. */
  public Detector adaptedTo(List<String> sample) {
    return with(Adaptation.adapt(this, sample));
  }

  /** Borrows a pipeline for one job, and gives it back unless the job fails. */
  public <I, R> R run(Job<I, R> job, I input) {
    Pipeline pipeline = pool.borrow();
    if (pipeline == null) {
      pipeline = new Pipeline(model, candidates, tuning);
    }
    R result = job.run(pipeline.using(candidates, options.skipsQuoted()), input);
    pool.giveBack(pipeline);
    return result;
  }

  /** The best candidate, whatever the options' minimum confidence. */
  public Guess guess(CharSequence text) {
    return run((pipeline, input) -> guess(pipeline.open(input).detect()), text);
  }

  private Guess guess(Outcome outcome) {
    int winner = outcome.winner();
    String tag =
        winner == Outcome.NONE ? LanguageInfo.UNDETERMINED : model.languages().get(winner).tag();
    return new Guess(tag, outcome.confidence());
  }

  /** Whether the language at this place of the model may be answered. */
  public boolean isCandidate(int place) {
    return candidates.has(place);
  }

  public Model model() {
    return model;
  }

  public Options options() {
    return options;
  }

  public Candidates candidates() {
    return candidates;
  }
}
