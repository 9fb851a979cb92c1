package io.wildling.eval;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.compile.Compilation;
import io.wildling.internal.compile.ModelLoader;
import io.wildling.internal.corpus.ReadOptions;
import io.wildling.internal.eval.Sweep;
import io.wildling.internal.eval.TestSet;
import io.wildling.internal.eval.Trial;
import io.wildling.internal.eval.report.Report;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.model.csv.ModelSource;
import io.wildling.table.Guard;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Measures a model on labelled text, or finds the best model for each of some memory budgets:
 * {@code Evaluator.create().set(folder).run().write(out)}. Not safe to share between threads.
 */
public final class Evaluator {
  private final List<Path> sets = new ArrayList<>();
  private @Nullable Path model;
  private List<String> languages = List.of();
  private List<Long> budgets = List.of();
  private List<GuardKind> guards = List.of();
  private ReadOptions reading = ReadOptions.DEFAULT;
  private boolean examples = true;
  private double target;
  private boolean adapts;
  private BiConsumer<Integer, Integer> progress = (done, total) -> {};

  private Evaluator() {}

  /** Starts an evaluation with no test set. */
  public static Evaluator create() {
    return new Evaluator();
  }

  /** Adds a file or folder in any format that training reads. Its texts are held in memory. */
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
    languages = List.copyOf(tags);
    return this;
  }

  /**
   * Compiles and measures a model for each of these sizes in bytes, with baselines beside them. For
   * the default model that needs the artifact with classifier csv.
   */
  public Evaluator budgets(Collection<Long> bytes) {
    budgets = bytes.stream().distinct().sorted().toList();
    return this;
  }

  /**
   * Searches for the smallest model whose mean accuracy over the sets is at least this many
   * percent, or else finds the best that can be had. It needs a CSV model, as {@link #budgets}
   * does.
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

  /**
   * Measures.
   *
   * @throws IOException if a set or the model is bad; the message names file, line and cause
   * @throws IllegalArgumentException if the options do not fit each other or the model
   */
  public Evaluation run() throws IOException {
    if (sets.isEmpty()) {
      throw new IllegalArgumentException("name at least one test set");
    }
    if (target > 0 && !budgets.isEmpty()) {
      throw new IllegalArgumentException("give either a target or budgets, not both");
    }
    if (budgets.isEmpty() && !guards.isEmpty()) {
      throw new IllegalArgumentException("guards are compared at given budgets; name some");
    }
    List<String> warnings = new ArrayList<>();
    Set<String> notes = new LinkedHashSet<>();
    Sweep sweep = new Sweep(TestSet.read(sets, reading, warnings, notes), adapts);
    List<Trial> trials = budgets.isEmpty() && target == 0 ? List.of(single(sweep)) : all(sweep);
    return new Evaluation(new Report(trials, examples, target), sets, warnings, notes);
  }

  private Trial single(Sweep sweep) throws IOException {
    Options options = Options.DEFAULT.withLanguages(languages);
    return model == null
        ? sweep.single("default", ModelReader.bundled(), options)
        : sweep.single(
            String.valueOf(model.toAbsolutePath().normalize().getFileName()),
            ModelLoader.load(model),
            options);
  }

  private List<Trial> all(Sweep sweep) throws IOException {
    if (model != null && Files.isRegularFile(model)) {
      throw new IllegalArgumentException(model + " is compiled; a sweep needs a CSV model folder");
    }
    String command =
        "wildling compile "
            + (model == null ? "default" : shellWord(model.toString()))
            + (languages.isEmpty() ? "" : " --languages " + shellWord(String.join(",", languages)));
    Compilation source = new ModelSource(model, null).use(csv -> new Compilation(csv, languages));
    if (target > 0) {
      return sweep.search(source, target, command, progress);
    }
    return sweep.all(
        source,
        budgets,
        guards.isEmpty() ? List.of(Compilation.DEFAULT_GUARD) : guards,
        command,
        progress);
  }

  private static String shellWord(String word) {
    return word.matches("[\\w./,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
