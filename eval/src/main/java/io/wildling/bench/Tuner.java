package io.wildling.bench;

import io.wildling.internal.compile.Calibrator;
import io.wildling.internal.compile.Compilation;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.score.Knob;
import io.wildling.internal.score.Tuning;
import io.wildling.internal.tag.LanguageInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Fits the {@link Knob}s by coordinate descent, from their present values, on the sets below. It
 * has converged when it changes nothing. With {@code --off} it measures instead what each mechanism
 * buys.
 */
public final class Tuner {
  /**
   * Points of the objective for a point of accuracy, and for a microsecond of work a text. Below
   * the floor, accuracy counts three times.
   */
  private record Goal(String set, double floor, double accuracy, double work) {}

  /** A set of few texts or much noise counts for less. {@code ud-social} is never used. */
  private static final List<Goal> GOALS =
      List.of(
          new Goal("single-words", 77.4, 2, 1.2),
          new Goal("word-pairs", 90.4, 2, 0.1),
          new Goal("sentences", 97.15, 4, 1.5),
          new Goal("flores", 95.45, 4, 0.03),
          new Goal("udhr-more", 96.2, 0.5, 0),
          new Goal("dakshina", 88.3, 0.3, 0),
          new Goal("xsid", 93, 0.3, 0),
          new Goal("u-lid", 81.3, 0.6, 0.4),
          new Goal("paracrawl", 90.9, 0.5, 0),
          new Goal("unknown", 0, 0, 0));

  /** A smaller gain is taken for noise. */
  private static final double MIN_GAIN = 0.06;

  /** On FLORES, for each of the 30 large languages. */
  private static final double LARGE_LANGUAGE_FLOOR = 98.5;

  private static final int TYPICAL_LANGUAGES = 40;

  private static final Set<Knob> OF_THE_PRIOR = EnumSet.range(Knob.SPEAKER_POWER, Knob.UNLISTED);

  private final Model tables;
  private final List<List<String>> heldOut = new ArrayList<>();
  private final List<TuningSet> sets = new ArrayList<>();

  private Tuner(Path folder) throws IOException {
    String file = System.getProperty("model");
    tables = file == null ? ModelReader.bundled() : ModelReader.read(Path.of(file));
    CsvModel csv = new CsvModel(Path.of(System.getProperty("csv", "models/default")), null);
    for (LanguageInfo language : tables.languages()) {
      heldOut.add(csv.readHeldOut(language));
    }
    for (Goal goal : GOALS) {
      sets.add(new TuningSet(folder.resolve(goal.set()), tables));
    }
  }

  /**
   * Takes the folder of the sets, and then {@code --off}, {@code --typical}, or the knobs to tune
   * if not all.
   */
  public static void main(String[] args) throws IOException {
    List<String> rest = List.of(args).subList(1, args.length);
    if (rest.contains("--typical")) {
      System.out.println(typicalModel().calibration());
    } else if (rest.contains("--off")) {
      new Tuner(Path.of(args[0])).turnOff(Path.of(args[0]));
    } else {
      new Tuner(Path.of(args[0]))
          .tune(
              rest.isEmpty() ? List.of(Knob.values()) : rest.stream().map(Knob::valueOf).toList());
    }
  }

  /** A model of middling size, whose calibration serves those that cannot have their own. */
  private static Model typicalModel() throws IOException {
    CsvModel csv = new CsvModel(Path.of(System.getProperty("csv", "models/default")), null);
    List<String> tags =
        csv.languages().stream()
            .sorted(Comparator.comparingLong(language -> -language.webPages()))
            .limit(TYPICAL_LANGUAGES)
            .map(LanguageInfo::tag)
            .toList();
    return new Compilation(csv, tags).build(Compilation.DEFAULT_GUARD);
  }

  private void tune(List<Knob> knobs) {
    Tuning best = Tuning.FITTED;
    for (boolean moved = true; moved; ) {
      moved = false;
      Model model = calibrated(best);
      double score = objective(measure(model, best));
      for (Knob knob : knobs) {
        for (double step : new double[] {knob.step, -knob.step}) {
          while (step != 0 && best.get(knob) + step > -1e-9) {
            Tuning trial = best.with(knob, Math.abs(best.get(knob) + step));
            Model tried =
                OF_THE_PRIOR.contains(knob)
                    ? new Calibrator(heldOut, trial).withPriors(model)
                    : model;
            double trialScore = objective(measure(tried, trial));
            if (trialScore < score + MIN_GAIN) {
              break;
            }
            System.out.printf(
                Locale.ROOT, "%s %.5f gains %.2f%n", knob, trial.get(knob), trialScore - score);
            best = trial;
            model = tried;
            score = trialScore;
            moved = true;
          }
        }
      }
      System.out.println(
          measure(model, best).stream()
              .map(f -> String.format(Locale.ROOT, "%.2f", f.accuracy()))
              .toList());
    }
  }

  private void turnOff(Path folder) throws IOException {
    System.out.println(
        "| off | "
            + sets.stream().map(set -> set.name).collect(Collectors.joining(" | "))
            + " | cases | work |");
    Model fitted = calibrated(Tuning.FITTED);
    List<TuningSet.Figures> all = measure(fitted, Tuning.FITTED);
    int cases = cases(folder, fitted, Tuning.FITTED);
    for (Knob knob : Knob.values()) {
      if (!Double.isNaN(knob.off)) {
        Tuning trial = Tuning.FITTED.with(knob, knob.off);
        Model model = calibrated(trial);
        List<TuningSet.Figures> without = measure(model, trial);
        System.out.printf(
            Locale.ROOT,
            "| `%s` | %s | %+d | %.2f |%n",
            knob,
            IntStream.range(0, sets.size())
                .mapToObj(
                    i ->
                        String.format(
                            Locale.ROOT, "%+.1f", headline(i, without) - headline(i, all)))
                .collect(Collectors.joining(" | ")),
            cases(folder, model, trial) - cases,
            without.stream().mapToDouble(TuningSet.Figures::work).sum()
                / all.stream().mapToDouble(TuningSet.Figures::work).sum());
      }
    }
  }

  private static int cases(Path folder, Model model, Tuning tuning) throws IOException {
    return MessyCases.count(folder.resolve("messy-cases.tsv"), model, tuning, miss -> {}).right()
        + MessyCases.count(folder.resolve("text-cases.tsv"), model, tuning, miss -> {}).right();
  }

  /** The accuracy; for unknown languages, the share that is reliable. */
  private static double headline(int set, List<TuningSet.Figures> figures) {
    return GOALS.get(set).accuracy() > 0
        ? figures.get(set).accuracy()
        : figures.get(set).wrongReliable();
  }

  private Model calibrated(Tuning tuning) {
    Calibrator calibrator = new Calibrator(heldOut, tuning);
    return calibrator.withConfidence(calibrator.withPriors(tables));
  }

  private List<TuningSet.Figures> measure(Model model, Tuning tuning) {
    return sets.parallelStream().map(set -> set.measure(model, tuning)).toList();
  }

  /** Accuracy, less the squared error of the confidence, less the work. */
  private static double objective(List<TuningSet.Figures> figures) {
    double sum = 0;
    for (int i = 0; i < figures.size(); i++) {
      Goal goal = GOALS.get(i);
      TuningSet.Figures set = figures.get(i);
      sum +=
          goal.accuracy()
                  * (set.accuracy()
                      - set.brier() / 2
                      - 2 * Math.max(0, goal.floor() - set.accuracy()))
              - goal.work() * set.work() / 1000;
      for (String tag : goal.set().equals("flores") ? SpanAccuracy.LANGUAGES : List.<String>of()) {
        sum -= 0.5 * Math.max(0, LARGE_LANGUAGE_FLOOR - set.recall().getOrDefault(tag, 0.0));
      }
      sum -= goal.accuracy() == 0 ? 0.2 * set.wrongReliable() : 0;
    }
    return sum;
  }
}
