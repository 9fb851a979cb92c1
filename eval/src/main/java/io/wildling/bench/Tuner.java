package io.wildling.bench;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.compile.Compilation;
import io.wildling.internal.eval.Bench;
import io.wildling.internal.eval.Metrics;
import io.wildling.internal.eval.TestSet;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Prior;
import io.wildling.internal.model.ScriptLanguages;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.model.Tuning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits the {@link Parameter}s by coordinate descent, from their present values, on the sets below.
 * It has converged when it changes nothing.
 */
public final class Tuner {
  /** A set of few texts or much noise has less weight. Below its floor it counts three times. */
  private record Goal(String set, double floor, double weight) {}

  private static final List<Goal> GOALS =
      List.of(
          new Goal("single-words", 77.2, 1.5),
          new Goal("word-pairs", 90.55, 2.5),
          new Goal("sentences", 97.2, 5),
          new Goal("flores", 95.35, 2.5),
          new Goal("udhr-more", 96.4, 1.2),
          new Goal("dakshina", 88, 0.3),
          new Goal("xsid", 94.3, 0.6),
          new Goal("u-lid", 84.8, 0.8),
          new Goal("paracrawl", 91.3, 0.9),
          new Goal("ud-social", 96.4, 0.6));

  /** A smaller gain is taken for noise. */
  private static final double MIN_GAIN = 0.05;

  /** On FLORES, for each of the 30 large languages. */
  private static final double LARGE_LANGUAGE_FLOOR = 99.4;

  private static final int TYPICAL_LANGUAGES = 150;

  private Tuner() {}

  /** Takes the folder of the sets; or {@code --typical}, to fit the typical calibration. */
  public static void main(String[] args) throws IOException {
    if (args[0].equals("--typical")) {
      Model middling =
          Compilation.withoutNeighbours(Texts.defaultCsv(), Texts.largest(TYPICAL_LANGUAGES))
              .build(Compilation.DEFAULT_GUARD);
      System.out.println(middling.calibration());
      return;
    }
    List<TestSet> sets = new ArrayList<>();
    for (Goal goal : GOALS) {
      sets.add(Texts.read(Path.of(args[0], goal.set())));
    }
    Tuning best = Tuning.DEFAULT;
    double score = objective(sets, best);
    for (boolean moved = true; moved; ) {
      moved = false;
      for (Parameter parameter : Parameter.values()) {
        for (double step : new double[] {parameter.step, -parameter.step}) {
          while (step != 0 && best.get(parameter) + step > 0) {
            Tuning trial = best.with(parameter, best.get(parameter) + step);
            double trialScore = objective(sets, trial);
            if (trialScore < score + MIN_GAIN) {
              break;
            }
            System.out.println(
                parameter
                    + Table.format(" %.3f", trial.get(parameter))
                    + Table.format(" gains %.2f", trialScore - score));
            best = trial;
            score = trialScore;
            moved = true;
          }
        }
      }
    }
  }

  private static double objective(List<TestSet> sets, Tuning tuning) {
    Model model = withPriors(ModelReader.bundled(), tuning);
    return IntStream.range(0, sets.size())
        .parallel()
        .mapToDouble(
            i ->
                points(
                    GOALS.get(i), new Bench(model, Options.DEFAULT, tuning).measure(sets.get(i))))
        .sum();
  }

  private static double points(Goal goal, Metrics metrics) {
    double accuracy = 100 * metrics.accuracy();
    double points = goal.weight() * (accuracy - 2 * Math.max(0, goal.floor() - accuracy));
    for (Metrics.LanguageScore language : metrics.languages()) {
      if (goal.set().equals("flores") && SpanAccuracy.LANGUAGES.contains(language.tag())) {
        points -= 0.4 * Math.max(0, LARGE_LANGUAGE_FLOOR - 100 * language.recall());
      }
    }
    return points;
  }

  private static Model withPriors(Model model, Tuning tuning) {
    Prior prior = new Prior(model.languages(), tuning);
    List<ScriptModel> scripts = new ArrayList<>();
    for (ScriptModel script : model.scripts()) {
      ScriptLanguages old = script.languages();
      ScriptLanguages languages = prior.of(old.places(), old.typicalGains(), old.typicalLetters());
      scripts.add(script.with(languages, tuning));
    }
    return model.withScripts(scripts);
  }
}
