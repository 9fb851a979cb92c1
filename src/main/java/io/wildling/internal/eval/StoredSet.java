package io.wildling.internal.eval;

import io.wildling.internal.corpus.Corpus;
import io.wildling.internal.corpus.CorpusFile;
import io.wildling.internal.corpus.ReadOptions;
import io.wildling.internal.corpus.Sink;
import io.wildling.internal.eval.TestSet.Example;
import io.wildling.internal.io.Opener;
import io.wildling.internal.support.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Labelled texts that stay in their files, and are read again at each use. */
public record StoredSet(String name, SortedSet<String> tags, List<CorpusFile> files)
    implements LabelledTexts {

  /**
   * Finds one set for each file given, and for each folder of corpus files below a folder given.
   * Each is read once here, so that a bad line is found before any model is compiled.
   */
  public static List<StoredSet> open(
      List<Path> paths, ReadOptions options, List<String> warnings, Collection<String> notes)
      throws IOException {
    List<StoredSet> sets = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Path path : paths) {
      Corpus corpus = new Corpus(List.of(path), options);
      warnings.addAll(corpus.warnings());
      List<StoredSet> found = survey(path, corpus, notes);
      if (found.isEmpty()) {
        throw new BadInputException(path + ": holds no text to test on");
      }
      for (StoredSet set : found) {
        String name = found.size() == 1 ? nameOf(path) : set.name;
        sets.add(new StoredSet(unique(name, names), set.tags, set.files));
      }
    }
    return sets;
  }

  @Override
  public void forEach(Consumer<Example> action) {
    try {
      read(files, action, note -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The sets with any text in them, each named after its folder. */
  private static List<StoredSet> survey(Path path, Corpus corpus, Collection<String> notes)
      throws IOException {
    Map<Path, List<CorpusFile>> bySource = new TreeMap<>();
    for (CorpusFile file : corpus.files()) {
      Path source = Files.isDirectory(path) ? file.source() : path;
      bySource.computeIfAbsent(source, absent -> new ArrayList<>()).add(file);
    }
    List<StoredSet> sets = new ArrayList<>();
    for (Map.Entry<Path, List<CorpusFile>> source : bySource.entrySet()) {
      SortedSet<String> tags = new TreeSet<>();
      read(source.getValue(), example -> tags.add(example.tag()), notes::add);
      if (!tags.isEmpty()) {
        sets.add(new StoredSet(nameOf(source.getKey()), tags, source.getValue()));
      }
    }
    return sets;
  }

  private static String nameOf(Path path) {
    return String.valueOf(path.toAbsolutePath().normalize().getFileName());
  }

  private static String unique(String name, Set<String> taken) {
    String candidate = name;
    for (int copy = 2; !taken.add(candidate); copy++) {
      candidate = name + " (" + copy + ")";
    }
    return candidate;
  }

  private static void read(List<CorpusFile> files, Consumer<Example> texts, Consumer<String> notes)
      throws IOException {
    Sink sink =
        new Sink() {
          @Override
          public void note(String note) {
            notes.accept(note);
          }

          @Override
          public void text(String tag, String text) {
            texts.accept(new Example(tag, text));
          }

          @Override
          public void count(String tag, String entry, long count) {
            text(tag, entry);
          }

          @Override
          public boolean acceptsUndetermined() {
            return true;
          }
        };
    try (Opener opener = new Opener()) {
      for (CorpusFile file : files) {
        file.read(sink, opener);
      }
    }
  }
}
