package io.wildling.eval;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.compile.Compilation;
import io.wildling.internal.compile.ModelLoader;
import io.wildling.internal.corpus.ReadOptions;
import io.wildling.internal.eval.Examiner;
import io.wildling.internal.eval.StoredSet;
import io.wildling.internal.eval.Sweep;
import io.wildling.internal.eval.Trial;
import io.wildling.internal.eval.report.Report;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.model.csv.ModelSource;
import io.wildling.internal.support.Problems;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.TagMatcher;
import io.wildling.table.Guard;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Measures a model on labelled text, or finds the best model for each of some memory budgets:
 * {@code Evaluator.create().set(folder).run().write(out)}. Not safe to share between threads.
 */
public final class Evaluator {
  /** Hears what a sweep is working on. */
  @FunctionalInterface
  public interface StepListener {
    /**
     * Says that a step has started, or has done so many of its parts.
     *
     * @param name a few words for people
     * @param total 0 for a step without parts
     */
    void step(String name, int done, int total);
  }

  private final List<Path> sets = new ArrayList<>();
  private @Nullable Path model;
  private Options options = Options.DEFAULT;
  private List<Long> budgets = List.of();
  private List<GuardKind> guards = List.of();
  private ReadOptions reading = ReadOptions.DEFAULT;
  private boolean examples = true;
  private boolean baselines = true;
  private double target;
  private boolean adapts;
  private BiConsumer<Integer, Integer> progress = (done, total) -> {};
  private StepListener steps = (name, done, total) -> {};

  private Evaluator() {}

  /** Starts an evaluation with no test set. */
  public static Evaluator create() {
    return new Evaluator();
  }

  /** Adds a file or folder in any format that training reads. It may be of any size. */
  public Evaluator set(Path path) {
    sets.add(Objects.requireNonNull(path, "path"));
    return this;
  }

  /** Measures this model; a sweep needs a CSV folder. The default is the default model. */
  public Evaluator model(Path path) {
    model = Objects.requireNonNull(path, "path");
    return this;
  }

  /** Narrows the candidates; in a sweep, the languages that are compiled. The default is all. */
  public Evaluator languages(Collection<String> tags) {
    options = options.withLanguages(tags);
    return this;
  }

  /** Never answers these languages, as the detector's option of this name. */
  public Evaluator exclude(Collection<String> tags) {
    options = options.withExcluded(tags);
    return this;
  }

  /** Favours one language on doubtful text, as the detector's option of this name. */
  public Evaluator hint(Locale locale) {
    options = options.withHint(locale.toLanguageTag());
    return this;
  }

  /** Multiplies the odds of some languages, as the detector's option of this name. */
  public Evaluator prior(Map<String, Double> weights) {
    options = options.withPrior(weights);
    return this;
  }

  /** Whether widely written languages start ahead, as the detector's option of this name. */
  public Evaluator builtInPrior(boolean enabled) {
    options = options.withBuiltInPrior(enabled);
    return this;
  }

  /** Whether a mail's quotation is left out, as the detector's option of this name. */
  public Evaluator skipQuoted(boolean skip) {
    options = options.withSkipsQuoted(skip);
    return this;
  }

  /** Answers {@code und} below this confidence, from 0 to 1; accuracy counts that as wrong. */
  public Evaluator minimumConfidence(double minimum) {
    options = options.withMinimumConfidence(minimum);
    return this;
  }

  /**
   * Compiles and measures a model for each of these sizes in bytes. For the default model that
   * needs the artifact with classifier csv.
   *
   * <p>If no {@link #languages} are named and the sets have at most half of the model's, each size
   * is also measured with the sets' languages alone.
   */
  public Evaluator budgets(Collection<Long> bytes) {
    budgets = bytes.stream().distinct().sorted().toList();
    return this;
  }

  /**
   * Searches for the smallest model whose mean accuracy over the sets is at least this many
   * percent, or else finds the best that can be had. It needs a CSV model, and tries the sets' own
   * languages too, as {@link #budgets} does.
   */
  public Evaluator target(double percent) {
    if (!(percent > 0 && percent <= 100)) {
      throw new IllegalArgumentException(
          "the target is " + percent + "; it must be a percentage above 0");
    }
    if (percent <= 1) {
      throw new IllegalArgumentException(
          "the target is "
              + percent
              + ", which looks like a fraction; give a percentage, as in 95");
    }
    target = percent / 100;
    return this;
  }

  /** Tries each of these guards at each budget. The default is the default guard alone. */
  public Evaluator guards(Collection<Guard> kinds) {
    guards = kinds.stream().distinct().map(kind -> GuardKind.valueOf(kind.name())).toList();
    return this;
  }

  /**
   * Whether {@link #budgets} also measures models that cannot be shipped, for comparison: words
   * alone, trigrams alone, and a HashMap. The default is true.
   */
  public Evaluator baselines(boolean measured) {
    baselines = measured;
    return this;
  }

  /** Reads files without a byte-order mark in this encoding. By default it is recognised. */
  public Evaluator encoding(Charset charset) {
    reading = reading.withEncoding(charset);
    return this;
  }

  /** Chooses the label's column, by name or by number from 1. The default is a usual name. */
  public Evaluator labelColumn(String column) {
    reading = reading.withColumns(column, reading.textColumn());
    return this;
  }

  /**
   * Says whether a table whose columns are chosen by number has a header. By default its rows tell.
   */
  public Evaluator header(boolean present) {
    reading = reading.withHeader(present);
    return this;
  }

  /** Chooses the text's column, by name or by number from 1. The default is a usual name. */
  public Evaluator textColumn(String column) {
    reading = reading.withColumns(reading.labelColumn(), column);
    return this;
  }

  /**
   * Whether the model is {@code adaptedTo} each set's texts, without their labels, before it is
   * measured on them. The default is false.
   */
  public Evaluator adapt(boolean enabled) {
    adapts = enabled;
    return this;
  }

  /** Whether the report quotes misjudged texts. The default is true. */
  public Evaluator examples(boolean shown) {
    examples = shown;
    return this;
  }

  /** Reports each finished model of a sweep as (so many, of so many). */
  public Evaluator onProgress(BiConsumer<Integer, Integer> listener) {
    progress = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /** Reports each step of a sweep from its start, on the thread that runs it. */
  public Evaluator onStep(StepListener listener) {
    steps = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Measures.
   *
   * @throws IOException if a set or the model is bad; the message names file, line and cause
   * @throws IllegalArgumentException if the options do not fit each other or the model
   */
  public Evaluation run() throws IOException {
    requireConsistent();
    List<String> warnings = new ArrayList<>();
    Set<String> notes = new LinkedHashSet<>();
    if (isSweep()) {
      steps.step("Reading the test sets", 0, 0);
    }
    Examiner examiner =
        new Examiner(StoredSet.open(sets, reading, warnings, notes), options, adapts);
    try {
      List<Trial> trials =
          isSweep()
              ? new ModelSource(model, null).use(csv -> sweep(csv, examiner, warnings))
              : List.of(single(examiner, warnings));
      Report report = new Report(trials, target, options, examples);
      return new Evaluation(report, sets, warnings, notes);
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private boolean isSweep() {
    return !budgets.isEmpty() || target > 0;
  }

  private void requireConsistent() {
    if (sets.isEmpty()) {
      throw new IllegalArgumentException("name at least one test set");
    }
    if (target > 0 && !budgets.isEmpty()) {
      throw new IllegalArgumentException("give either a target or budgets, not both");
    }
    if (budgets.isEmpty() && !guards.isEmpty()) {
      throw new IllegalArgumentException("guards are compared at given budgets; name some");
    }
    if (isSweep() && model != null && Files.isRegularFile(model)) {
      throw new IllegalArgumentException(model + " is compiled; a sweep needs a CSV model folder");
    }
  }

  private Trial single(Examiner examiner, List<String> warnings) throws IOException {
    Model loaded = model == null ? ModelReader.bundled() : ModelLoader.load(model);
    checkOptions(loaded.languages(), warnings);
    return examiner.given(loaded, model);
  }

  private List<Trial> sweep(CsvModel csv, Examiner examiner, List<String> warnings)
      throws IOException {
    checkOptions(csv.languages(), warnings);
    String source = model == null ? "default" : model.toString();
    Sweep sweep = new Sweep(csv, source, examiner, listener(warnings));
    return target > 0
        ? sweep.toTarget(target)
        : sweep.atBudgets(
            budgets, guards.isEmpty() ? List.of(Compilation.DEFAULT_GUARD) : guards, baselines);
  }

  /** Fails on an unknown tag, as building a detector would. */
  private void checkOptions(List<LanguageInfo> known, List<String> warnings) {
    if (Arrays.stream(options.weights(known)).noneMatch(weight -> weight > 0)) {
      throw new IllegalArgumentException("no candidate language is left");
    }
    String hint = options.hint();
    if (hint != null && new TagMatcher(known).find(hint).length == 0) {
      warnings.add(
          "the hint " + Problems.quote(hint) + " names no language of the model, and is ignored");
    }
  }

  private Sweep.Listener listener(List<String> warnings) {
    return new Sweep.Listener() {
      @Override
      public void step(String name, int done, int total) {
        steps.step(name, done, total);
      }

      @Override
      public void measured(int done, int total) {
        progress.accept(done, total);
      }

      @Override
      public void warn(String message) {
        warnings.add(message);
      }
    };
  }
}
