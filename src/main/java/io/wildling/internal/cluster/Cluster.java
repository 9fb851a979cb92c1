package io.wildling.internal.cluster;

import io.wildling.internal.compile.Compilation;
import io.wildling.internal.compile.ModelLoader;
import io.wildling.internal.corpus.UsualColumns;
import io.wildling.internal.model.ModelWriter;
import io.wildling.internal.model.csv.CsvModelWriter;
import io.wildling.internal.model.csv.Labels;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.train.LanguageTrainer;
import io.wildling.internal.train.count.HashCounter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The steps of training on a cluster, in their order, and a model as bytes to send around. */
public final class Cluster {
  /** Counts are handed on after so much text, which bounds a task's memory. */
  private static final long CHARS_PER_BATCH = 50_000_000;

  /** The names of the columns to train on. */
  public record Columns(String label, @Nullable String script, String text) {}

  /** A text, and the number that the caller gave its language. */
  public record Text(int language, String text) {}

  private Cluster() {}

  /** The columns {@code label} and {@code text}, or else those that would be found in a file. */
  public static Columns columns(List<String> names) throws IOException {
    if (names.stream().filter(name -> name.matches("(?i)label|text")).count() == 2) {
      return new Columns("label", null, "text");
    }
    UsualColumns usual = UsualColumns.among(names);
    return new Columns(usual.label(), usual.script(), usual.text());
  }

  /**
   * The tag that a label trains; none for "und".
   *
   * @throws IllegalArgumentException if the label cannot be used
   */
  public static Optional<String> tag(String label) {
    return Labels.isUndetermined(label) ? Optional.empty() : Optional.of(Labels.toTag(label));
  }

  /** Counts the next batch of texts, by language. Call it until there are no more. */
  public static Map<Integer, PartialCounts> countBatch(Iterator<Text> texts) {
    Map<Integer, LanguageTrainer> trainers = new TreeMap<>();
    Tokenizer tokenizer = new Tokenizer();
    for (long chars = 0; chars < CHARS_PER_BATCH && texts.hasNext(); ) {
      Text next = texts.next();
      trainers
          .computeIfAbsent(next.language(), language -> new LanguageTrainer("", HashCounter::new))
          .addLine("", 1, tokenizer.split(next.text()));
      chars += next.text().length();
    }
    Map<Integer, PartialCounts> counts = new TreeMap<>();
    trainers.forEach((language, trainer) -> counts.put(language, new PartialCounts(trainer)));
    return counts;
  }

  /** Trains a language on all that was counted of it. */
  public static TrainedLanguage merge(String tag, Iterator<PartialCounts> parts)
      throws IOException {
    LanguageTrainer trainer = new LanguageTrainer(tag, HashCounter::new);
    parts.forEachRemaining(part -> part.addTo(trainer));
    LanguageTrainer.Outcome outcome =
        trainer.finish(Optional.empty(), LanguageTrainer.BY_VOCABULARY);
    return new TrainedLanguage(outcome.profile(), outcome.warnings());
  }

  /**
   * Writes a model folder, whole or not at all, and returns the warnings about the data. The
   * languages are asked for only once the folder is known to be usable.
   */
  public static List<String> write(Path out, Iterable<TrainedLanguage> languages)
      throws IOException {
    try (CsvModelWriter writer = new CsvModelWriter(out)) {
      List<String> warnings = new ArrayList<>();
      for (TrainedLanguage language : languages) {
        writer.add(language.profile());
        warnings.addAll(language.warnings());
      }
      writer.finish(OptionalLong.empty());
      Compilation.requireLoadable(writer.skeletons(), OptionalLong.empty());
      writer.publish();
      return warnings;
    }
  }

  /** The bytes of a compiled model, from its file or from a CSV folder. */
  public static byte[] compiled(Path model) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ModelWriter.write(ModelLoader.load(model), bytes);
    return bytes.toByteArray();
  }
}
