package io.wildling.internal.train;

import io.wildling.internal.corpus.Corpus;
import io.wildling.internal.corpus.CorpusFile;
import io.wildling.internal.corpus.Sink;
import io.wildling.internal.io.Archive;
import io.wildling.internal.io.Opener;
import io.wildling.internal.model.csv.CsvModelWriter;
import io.wildling.internal.model.csv.Profile;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.train.count.Counter;
import java.io.IOException;
import java.lang.System.Logger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts a corpus and writes its languages. Files that mix languages, and archives, are counted
 * first, all languages at once; a file of one language is read only when its turn comes, so that a
 * corpus of such files needs memory for one language a thread.
 */
public final class TrainingRun {
  private static final int BATCH_CHARS = 1 << 16;

  /** How to count. {@code progress} hears of each finished language: so many of so many. */
  public record Settings(
      Supplier<Counter> counters,
      Map<String, Double> sourceWeights,
      int maxWords,
      int threads,
      @Nullable Base base,
      BiConsumer<Integer, Integer> progress) {}

  /** What a run trained, and what it has to tell people about the data. */
  public record Result(List<String> tags, List<String> warnings, List<String> notes) {}

  /** What is kept of a language once it is written. Equal word lists have equal hashes. */
  private record Finished(List<String> warnings, int wordsHash) {}

  /** A line of text if {@code count} is 0, otherwise an entry of a count list. */
  private record Item(String tag, String text, long count) {}

  /** The JDK's facade: unlike SLF4J, it prints no complaint where there is no back end. */
  private final Logger log = System.getLogger(TrainingRun.class.getName());

  private final Corpus corpus;
  private final Settings settings;
  private final Map<String, LanguageTrainer> trainers = new ConcurrentSkipListMap<>();
  private final Map<String, Finished> finished = new ConcurrentSkipListMap<>();
  private final Set<String> notes = new ConcurrentSkipListSet<>();

  public TrainingRun(Corpus corpus, Settings settings) {
    this.corpus = corpus;
    this.settings = settings;
    Set<String> sources = new TreeSet<>();
    corpus.files().forEach(file -> sources.add(sourceName(file)));
    for (String name : settings.sourceWeights().keySet()) {
      if (!sources.contains(name)
          && corpus.files().stream().noneMatch(f -> ownName(f).equals(name))) {
        throw new IllegalArgumentException(
            "no source is named \"" + name + "\"; the corpus has " + String.join(", ", sources));
      }
    }
  }

  /** Trains every language of the corpus and of {@code texts}, which are given by tag. */
  public Result writeTo(
      CsvModelWriter out, Map<String, List<Iterable<? extends CharSequence>>> texts)
      throws IOException {
    Map<String, List<CorpusFile>> filesByTag = new TreeMap<>();
    try (Workers workers = new Workers(settings.threads());
        Opener opener = new Opener()) {
      for (CorpusFile file : corpus.files()) {
        String tag = file.tag();
        if (weight(file) == 0) {
          continue;
        }
        if (tag == null || Archive.above(file.path()).isPresent()) {
          read(file, opener, workers::submit);
        } else {
          filesByTag.computeIfAbsent(tag, key -> new ArrayList<>()).add(file);
        }
      }
      workers.awaitAll();
      filesByTag.keySet().forEach(this::trainer);
      texts.keySet().forEach(this::trainer);
      if (trainers.isEmpty()) {
        throw new BadInputException("the corpus holds no text");
      }
      for (String tag : trainers.keySet()) {
        workers.submit(
            () ->
                out.add(
                    train(
                        tag,
                        filesByTag.getOrDefault(tag, List.of()),
                        texts.getOrDefault(tag, List.of()))));
      }
      workers.awaitAll();
    }
    return new Result(List.copyOf(finished.keySet()), warnings(), List.copyOf(notes));
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(corpus.warnings());
    Map<Integer, String> firstTags = new TreeMap<>();
    finished.forEach(
        (tag, language) -> {
          warnings.addAll(language.warnings());
          String twin = firstTags.putIfAbsent(language.wordsHash(), tag);
          if (twin != null) {
            warnings.add(tag + ": duplicate data: it has the same words as " + twin);
          }
        });
    return warnings;
  }

  private Profile train(
      String tag, List<CorpusFile> files, List<Iterable<? extends CharSequence>> texts)
      throws IOException {
    try (Opener opener = new Opener()) {
      for (CorpusFile file : files) {
        read(file, opener, Workers.Job::run);
      }
    }
    LanguageTrainer trainer = trainer(tag);
    Tokenizer tokenizer = new Tokenizer();
    texts.forEach(lines -> lines.forEach(line -> trainer.addLine("", 1, tokenizer.split(line))));
    Base base = settings.base();
    LanguageTrainer.Outcome own =
        trainer.finish(Optional.ofNullable(corpus.described().get(tag)), settings.maxWords());
    Profile profile = base == null ? own.profile() : base.combine(own);
    log.log(
        Logger.Level.DEBUG,
        "{0}: kept {1} words and {2} grams",
        tag,
        profile.words().size(),
        profile.grams().size());
    synchronized (this) {
      finished.put(tag, new Finished(warningsAbout(own), profile.words().hashCode()));
      settings.progress().accept(finished.size(), trainers.size());
    }
    return profile;
  }

  private List<String> warningsAbout(LanguageTrainer.Outcome trained) {
    Base base = settings.base();
    if (base == null) {
      return trained.warnings();
    }
    // A little text is enough to extend a language.
    if (base.extendsLanguage(trained.profile().info().tag())) {
      return trained.oddData();
    }
    List<String> warnings = new ArrayList<>(trained.warnings());
    base.lossBy(trained.profile().info()).ifPresent(warnings::add);
    return warnings;
  }

  /** Where a batch of counting is done. */
  private interface Runner {
    void run(Workers.Job job) throws IOException;
  }

  private void read(CorpusFile file, Opener opener, Runner runner) throws IOException {
    log.log(Logger.Level.DEBUG, "reading {0}", file.path());
    class Batcher implements Sink {
      private List<Item> items = new ArrayList<>();
      private int chars;

      @Override
      public void text(String tag, String text) throws IOException {
        count(tag, text, 0);
      }

      @Override
      public void count(String tag, String entry, long count) throws IOException {
        items.add(new Item(tag, entry, count));
        chars += entry.length() + 20;
        if (chars >= BATCH_CHARS) {
          flush();
        }
      }

      @Override
      public void note(String note) {
        notes.add(note);
      }

      void flush() throws IOException {
        List<Item> batch = items;
        items = new ArrayList<>();
        chars = 0;
        runner.run(() -> add(file, batch));
      }
    }
    Batcher batcher = new Batcher();
    file.read(batcher, opener);
    batcher.flush();
  }

  private void add(CorpusFile file, List<Item> batch) {
    Tokenizer tokenizer = new Tokenizer();
    String source = file.source().toString();
    double weight = weight(file);
    for (Item item : batch) {
      LanguageTrainer trainer = trainer(item.tag());
      if (item.count() == 0) {
        trainer.addLine(source, weight, tokenizer.split(item.text()));
      } else {
        trainer.addCount(source, weight, tokenizer.split(item.text()), item.count());
      }
    }
  }

  private LanguageTrainer trainer(String tag) {
    return trainers.computeIfAbsent(tag, key -> new LanguageTrainer(tag, settings.counters()));
  }

  private double weight(CorpusFile file) {
    Map<String, Double> weights = settings.sourceWeights();
    return weights.getOrDefault(ownName(file), weights.getOrDefault(sourceName(file), 1.0));
  }

  /** The name of a source's files for one language. */
  private static String ownName(CorpusFile file) {
    return file.tag() == null ? sourceName(file) : sourceName(file) + "/" + file.tag();
  }

  private static String sourceName(CorpusFile file) {
    return String.valueOf(file.source().getFileName());
  }
}
