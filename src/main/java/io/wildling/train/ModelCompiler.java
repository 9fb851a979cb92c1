package io.wildling.train;

import io.wildling.internal.compile.Compilation;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelWriter;
import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.model.csv.ModelSource;
import io.wildling.table.Guard;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.BiConsumer;

/**
 * Compiles a CSV model into one file that loads fast and needs no other library: {@code
 * ModelCompiler.of(folder).budget(6_000_000).compile(file)}. The same input gives the same bytes.
 * Not safe to share between threads.
 */
public final class ModelCompiler {
  /** Progress is in percent, and reading takes about this much of the time. */
  private static final int READING_STEPS = 75;

  private static final int ALL_STEPS = 100;

  private ModelSource source;
  private OptionalLong budget = OptionalLong.empty();
  private GuardKind guard = Compilation.DEFAULT_GUARD;
  private List<String> languages = List.of();
  private BiConsumer<Integer, Integer> progress = (done, total) -> {};

  private ModelCompiler(ModelSource source) {
    this.source = source;
  }

  /** Starts from a CSV model folder. */
  public static ModelCompiler of(Path csvModel) {
    return new ModelCompiler(new ModelSource(Objects.requireNonNull(csvModel, "csvModel"), null));
  }

  /** Starts from the default model. It needs the artifact with classifier csv. */
  public static ModelCompiler ofDefault() {
    return new ModelCompiler(new ModelSource(null, null));
  }

  /**
   * Keeps the file and its retained memory within this many bytes, spent where they separate
   * languages. The default is the budget that the model was trained with, or no limit.
   */
  public ModelCompiler budget(long bytes) {
    budget = OptionalLong.of(bytes);
    return this;
  }

  /** Chooses the guard against unknown keys. The default is {@link Guard#FINGERPRINT_8}. */
  public ModelCompiler guard(Guard kind) {
    guard = GuardKind.valueOf(kind.name());
    return this;
  }

  /** Keeps only these languages. The default is all. */
  public ModelCompiler languages(Collection<String> tags) {
    if (tags.isEmpty()) {
      throw new IllegalArgumentException("name at least one language");
    }
    languages = List.copyOf(tags);
    return this;
  }

  /** Reads hand-edited files that have no byte-order mark in this encoding. */
  public ModelCompiler encoding(Charset charset) {
    source = new ModelSource(source.folder(), charset);
    return this;
  }

  /** Reports the steps that are done and their total, on the thread that compiles. */
  public ModelCompiler onProgress(BiConsumer<Integer, Integer> listener) {
    progress = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Writes the file, whole or not at all, and returns the bytes of heap that the model retains.
   *
   * @throws IOException if the model is bad, or the file holds something other than a compiled
   *     model; the message names file, line and cause
   * @throws IllegalArgumentException if a tag is unknown or the budget is too small; the message
   *     gives the minimum
   */
  public long compile(Path file) throws IOException {
    ModelWriter.FILE.requireReplaceable(file);
    Compilation compilation = source.use(this::read);
    Model model =
        budget.isPresent()
            ? compilation.build(budget.getAsLong(), guard, Compilation.Parts.BOTH)
            : compilation.build(guard);
    ModelWriter.write(model, file);
    progress.accept(ALL_STEPS, ALL_STEPS);
    return Compilation.retained(model);
  }

  private Compilation read(CsvModel csv) throws IOException {
    OptionalLong bytes = budget.isPresent() ? budget : csv.budget();
    if (bytes.isPresent()) {
      Compilation.requireRoom(csv, languages, bytes.getAsLong(), guard);
    }
    return new Compilation(
        csv, languages, (done, total) -> progress.accept(READING_STEPS * done / total, ALL_STEPS));
  }
}
