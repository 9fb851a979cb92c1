package io.wildling.internal.compile;

import io.wildling.internal.model.Calibration;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Prior;
import io.wildling.internal.model.Tuning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits the model of "the answer is right" on held-out lines, cut short and damaged as users' text
 * is. Each also comes with its own language hidden, which makes it a line of an unknown one, and as
 * gibberish.
 */
public final class Calibrator {
  /** How firmly the weights stay typical where there are few lines: about as one line would. */
  private static final double PULL_TO_TYPICAL = 1;

  private static final int NO_LANGUAGE = -1;

  private final Model model;
  private final Tuning tuning;

  private Calibrator(Model model, Tuning tuning) {
    this.model = model;
    this.tuning = tuning;
  }

  /** {@code heldOut} has each language's lines, in the model's order; neighbours need none. */
  public static Model calibrate(Model model, List<List<String>> heldOut, Tuning tuning) {
    Calibrator calibrator = new Calibrator(model, tuning);
    Prior prior = new Prior(model.languages(), tuning);
    int[] places =
        IntStream.range(0, heldOut.size())
            .filter(i -> !heldOut.get(i).isEmpty() && model.languages().get(i).isAnswer())
            .toArray();
    double mean = Arrays.stream(places).mapToDouble(prior::importance).average().orElse(1);
    List<Regression.Example> examples =
        Arrays.stream(places)
            .parallel()
            .boxed()
            .flatMap(i -> calibrator.examples(i, heldOut.get(i), prior.importance(i) / mean))
            .toList();
    return model.withCalibration(
        Calibration.of(Regression.fit(examples, Calibration.TYPICAL.weights(), PULL_TO_TYPICAL)));
  }

  private Stream<Regression.Example> examples(int place, List<String> lines, double weight) {
    Observer usual = new Observer(model, tuning, NO_LANGUAGE);
    Observer hidden = new Observer(model, tuning, place);
    double unknown = unknownWeight();
    Distortions distortions = new Distortions(tuning.get(Parameter.DAMAGE));
    List<Regression.Example> examples = new ArrayList<>();
    for (String line : lines) {
      for (Distortions.Variant variant : distortions.of(line)) {
        example(usual, variant.text(), place, weight).ifPresent(examples::add);
        example(hidden, variant.text(), NO_LANGUAGE, unknown).ifPresent(examples::add);
        for (String gibberish : variant.gibberish()) {
          example(usual, gibberish, NO_LANGUAGE, unknown).ifPresent(examples::add);
        }
      }
    }
    return examples.stream();
  }

  /**
   * What a text that has no right answer counts, where an ordinary one counts 1. The fewer
   * languages a model has, the more often it meets one that it lacks.
   */
  private double unknownWeight() {
    long known = model.languages().stream().filter(language -> !language.isNeighbour()).count();
    double lacking = Math.max(0, StrictMath.log((double) Postings.MAX_LANGUAGES / (double) known));
    return tuning.get(Parameter.UNKNOWN_SHARE) * (1 + lacking);
  }

  /** Empty if no language wins the text, since the confidence then does not matter. */
  private static Optional<Regression.Example> example(
      Observer observer, String text, int rightPlace, double weight) {
    return observer
        .observe(text)
        .map(
            seen ->
                new Regression.Example(
                    seen.features(), seen.share(), seen.best() == rightPlace, weight));
  }
}
