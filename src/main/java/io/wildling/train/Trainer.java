package io.wildling.train;

import io.wildling.internal.compile.Compilation;
import io.wildling.internal.corpus.Corpus;
import io.wildling.internal.corpus.ReadOptions;
import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.model.csv.CsvModelWriter;
import io.wildling.internal.model.csv.Labels;
import io.wildling.internal.model.csv.ModelSource;
import io.wildling.internal.support.Problems;
import io.wildling.internal.train.Base;
import io.wildling.internal.train.LanguageTrainer;
import io.wildling.internal.train.TrainingRun;
import io.wildling.internal.train.count.BonsaiCounter;
import io.wildling.internal.train.count.HashCounter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Trains a CSV model: {@code Trainer.create().corpus(folder).train(out)}. The same data gives the
 * same files, whatever the order, the counter and the number of threads. Not safe to share between
 * threads.
 */
public final class Trainer {
  private final List<Path> paths = new ArrayList<>();
  private final Map<String, List<Iterable<? extends CharSequence>>> texts = new TreeMap<>();
  private final Map<String, Double> weights = new TreeMap<>();
  private ReadOptions reading = ReadOptions.DEFAULT;
  private @Nullable ModelSource base;
  private boolean extend;
  private double extensionWeight = 1;
  private OptionalLong budget = OptionalLong.empty();
  private CounterKind counter = CounterKind.HASH;
  private int maxWords = LanguageTrainer.BY_VOCABULARY;
  private int threads = Runtime.getRuntime().availableProcessors();
  private BiConsumer<Integer, Integer> progress = (done, total) -> {};

  private Trainer() {}

  /** Starts a training run with no data. */
  public static Trainer create() {
    return new Trainer();
  }

  /**
   * Adds a file or a folder: {@code <tag>.txt} files, {@code <tag>/} folders, word counts, labelled
   * CSV, TSV or JSON, fastText lines, or the files of Wikipedia, Tatoeba or Leipzig; plain, gzip,
   * bzip2, xz or zstd. Rows labelled {@code und} are skipped.
   */
  public Trainer corpus(Path path) {
    paths.add(Objects.requireNonNull(path, "path"));
    return this;
  }

  /**
   * Adds sentences of one language. They are read once, during {@link #train}, on another thread.
   *
   * @throws IllegalArgumentException if the label cannot be used
   */
  public Trainer texts(String label, Iterable<? extends CharSequence> sentences) {
    Objects.requireNonNull(sentences, "sentences");
    texts.computeIfAbsent(Labels.toTag(label), tag -> new ArrayList<>()).add(sentences);
    return this;
  }

  /** Keeps the languages of another CSV model, except those that this run trains. */
  public Trainer base(Path csvModel) {
    base = new ModelSource(Objects.requireNonNull(csvModel, "csvModel"), null);
    return this;
  }

  /** As {@link #base}, with the default model. It needs the artifact with classifier csv. */
  public Trainer defaultBase() {
    base = new ModelSource(null, null);
    return this;
  }

  /**
   * Mixes the text into the base's languages instead of replacing them, and adds those that are
   * new. The base keeps its words, its prior and its held-out lines. The more distinct words your
   * text has, the more it counts, but by default never more than the base.
   *
   * <p>Labels are mapped to the base's tags: {@code en-US} extends {@code en}, and a row in Latin
   * letters that is labelled {@code sr} extends {@code sr-Latn}. The summary's notes say so.
   */
  public Trainer extend() {
    return extend(1);
  }

  /** As {@link #extend()}, with the odds of the new text against the base's multiplied. */
  public Trainer extend(double weight) {
    if (!(weight > 0 && weight <= 1e6)) {
      throw new IllegalArgumentException(
          "the weight is " + weight + "; it must be above 0, and at most 1000000");
    }
    extend = true;
    extensionWeight = weight;
    return this;
  }

  /** Reads files without a byte-order mark in this encoding. By default it is recognised. */
  public Trainer encoding(Charset charset) {
    reading = reading.withEncoding(charset);
    return this;
  }

  /** Chooses the label's column, by name or by number from 1. The default is a usual name. */
  public Trainer labelColumn(String column) {
    reading = reading.withColumns(column, reading.textColumn());
    return this;
  }

  /**
   * Says whether a table whose columns are chosen by number has a header. By default its rows tell.
   */
  public Trainer header(boolean present) {
    reading = reading.withHeader(present);
    return this;
  }

  /** Chooses the text's column, by name or by number from 1. The default is a usual name. */
  public Trainer textColumn(String column) {
    reading = reading.withColumns(reading.labelColumn(), column);
    return this;
  }

  /**
   * Multiplies the say of a source, which is a folder of corpus files, given by its name, or as
   * {@code news/de} for its files of one language. The default is 1, and 0 leaves the source out.
   */
  public Trainer sourceWeight(String source, double weight) {
    if (!(weight >= 0 && weight <= 1e6)) {
      throw new IllegalArgumentException(
          "the weight of "
              + Problems.quote(source)
              + " is "
              + weight
              + "; it must be from 0 to 1000000");
    }
    weights.put(source, weight);
    return this;
  }

  /** Sets the bytes that the model takes once compiled. The default is the base's, or no limit. */
  public Trainer budget(long bytes) {
    budget = OptionalLong.of(positive(bytes, "the budget"));
    return this;
  }

  /**
   * Sets how many words to keep for each language, and so the CSV's size. The default is a quarter
   * of the language's vocabulary, but from 13,000 to 60,000.
   */
  public Trainer maxWords(int words) {
    maxWords = (int) positive(words, "the number of words");
    return this;
  }

  /** Chooses what holds the counts. The default is {@link CounterKind#HASH}. */
  public Trainer counter(CounterKind kind) {
    counter = Objects.requireNonNull(kind, "kind");
    return this;
  }

  /**
   * Sets the number of threads, of which at most 256 are used. The default is one for each
   * processor.
   */
  public Trainer threads(int count) {
    threads = (int) positive(count, "the number of threads");
    return this;
  }

  /** Reports each finished language as (so many, of so many), from the training threads. */
  public Trainer onProgress(BiConsumer<Integer, Integer> listener) {
    progress = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Trains, and writes the model folder whole or not at all. A model that is already there is
   * replaced; any other folder that is not empty is refused.
   *
   * @throws IOException if the data is bad; the message names file, line and cause
   * @throws IllegalArgumentException if a weighted source does not exist or the budget is too small
   */
  public TrainingSummary train(Path out) throws IOException {
    if (extend && base == null) {
      throw new IllegalArgumentException(
          "there is no model to extend; name a base, such as the default one");
    }
    return base == null ? train(out, null) : base.use(model -> train(out, model));
  }

  private TrainingSummary train(Path out, @Nullable CsvModel baseModel) throws IOException {
    TrainingRun run =
        new TrainingRun(
            new Corpus(paths, reading),
            new TrainingRun.Settings(
                counter == CounterKind.HASH ? HashCounter::new : BonsaiCounter::new,
                weights,
                maxWords,
                threads,
                baseModel == null ? null : new Base(baseModel, extend, extensionWeight),
                progress));
    try (CsvModelWriter writer = new CsvModelWriter(out)) {
      TrainingRun.Result result = run.writeTo(writer, texts);
      if (baseModel != null) {
        writer.addMissingFrom(baseModel);
      }
      CsvModel model =
          writer.finish(budget.isPresent() || baseModel == null ? budget : baseModel.budget());
      Compilation.requireLoadable(writer.skeletons(), model.budget());
      writer.publish();
      return new TrainingSummary(
          result.tags(),
          (int) model.languages().stream().filter(language -> !language.isGarbage()).count(),
          result.warnings(),
          result.notes());
    }
  }

  private static long positive(long value, String what) {
    if (value <= 0) {
      throw new IllegalArgumentException(what + " is " + value + "; it must be at least 1");
    }
    return value;
  }
}
