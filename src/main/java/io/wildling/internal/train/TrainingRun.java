package io.wildling.internal.train;

import io.wildling.internal.corpus.Corpus;
import io.wildling.internal.corpus.CorpusFile;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Counts a corpus and writes its languages. Files that mix languages, and archives, are counted
 * first, all languages at once; a file of one language is read only when its turn comes, so that a
 * corpus of such files needs memory for one language a thread.
 */
public final class TrainingRun {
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

  /** The JDK's facade: unlike SLF4J, it prints no complaint where there is no back end. */
  private final Logger log = System.getLogger(TrainingRun.class.getName());

  private final Corpus corpus;
  private final Settings settings;
  private final RowRouter router;
  private final Map<String, LanguageTrainer> trainers = new ConcurrentSkipListMap<>();
  private final Map<String, Finished> finished = new ConcurrentSkipListMap<>();
  private final Set<String> notes = new ConcurrentSkipListSet<>();

  public TrainingRun(Corpus corpus, Settings settings) {
    this.corpus = corpus;
    this.settings = settings;
    this.router = new RowRouter(settings.base(), corpus.described().keySet());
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
    Map<String, List<Iterable<? extends CharSequence>>> textsByTag = new TreeMap<>();
    try (Workers workers = new Workers(settings.threads());
        Opener opener = new Opener()) {
      for (CorpusFile file : corpus.files()) {
        String tag = file.tag();
        if (weight(file) == 0) {
          continue;
        }
        if (tag == null || !router.keeps(tag) || Archive.above(file.path()).isPresent()) {
          read(file, opener, workers::submit);
        } else {
          filesByTag.computeIfAbsent(tag, key -> new ArrayList<>()).add(file);
        }
      }
      for (Map.Entry<String, List<Iterable<? extends CharSequence>>> given : texts.entrySet()) {
        if (router.keeps(given.getKey())) {
          textsByTag.put(given.getKey(), given.getValue());
        } else {
          workers.submit(() -> addTexts(given.getKey(), given.getValue()));
        }
      }
      workers.awaitAll();
      filesByTag.keySet().forEach(this::trainer);
      textsByTag.keySet().forEach(this::trainer);
      if (trainers.isEmpty()) {
        throw new BadInputException(
            "the corpus holds no text"
                + router.notes().stream().map(note -> "; " + note).collect(Collectors.joining()));
      }
      for (String tag : trainers.keySet()) {
        workers.submit(
            () ->
                out.add(
                    train(
                        tag,
                        filesByTag.getOrDefault(tag, List.of()),
                        textsByTag.getOrDefault(tag, List.of()))));
      }
      workers.awaitAll();
    }
    return new Result(
        List.copyOf(finished.keySet()),
        warnings(),
        Stream.concat(notes.stream(), router.notes().stream()).toList());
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
    addTexts(tag, texts);
    Base base = settings.base();
    LanguageTrainer.Outcome own =
        trainer(tag).finish(Optional.ofNullable(corpus.described().get(tag)), settings.maxWords());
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
    Batcher batcher = new Batcher(batch -> runner.run(() -> add(file, batch)), notes::add);
    file.read(batcher, opener);
    batcher.flush();
  }

  private void add(CorpusFile file, List<Batcher.Item> batch) throws IOException {
    Tokenizer tokenizer = new Tokenizer();
    String source = file.source().toString();
    double weight = weight(file);
    for (Batcher.Item item : batch) {
      List<String> words = tokenizer.split(item.text());
      Optional<LanguageTrainer> trainer = router.tagFor(item.label(), words).map(this::trainer);
      if (item.count() == 0) {
        trainer.ifPresent(language -> language.addLine(source, weight, words));
      } else {
        trainer.ifPresent(language -> language.addCount(source, weight, words, item.count()));
      }
    }
  }

  private void addTexts(String label, List<Iterable<? extends CharSequence>> texts)
      throws IOException {
    Tokenizer tokenizer = new Tokenizer();
    for (Iterable<? extends CharSequence> lines : texts) {
      for (CharSequence line : lines) {
        List<String> words = tokenizer.split(line);
        router.tagFor(label, words).ifPresent(tag -> trainer(tag).addLine("", 1, words));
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
