package io.wildling.internal.eval;

import io.wildling.internal.corpus.Corpus;
import io.wildling.internal.corpus.CorpusFile;
import io.wildling.internal.corpus.ReadOptions;
import io.wildling.internal.corpus.Sink;
import io.wildling.internal.io.Opener;
import io.wildling.internal.support.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Labelled texts, held in memory so that many models can be timed on them. */
public record TestSet(String name, List<Example> examples) {
  /** A text and its right tag. */
  public record Example(String tag, String text) {}

  /** One set for each file given, and for each folder of corpus files below a folder given. */
  public static List<TestSet> read(
      List<Path> paths, ReadOptions options, List<String> warnings, Collection<String> notes)
      throws IOException {
    Map<String, TestSet> sets = new LinkedHashMap<>();
    for (Path path : paths) {
      Corpus corpus = new Corpus(List.of(path), options);
      warnings.addAll(corpus.warnings());
      Map<Path, List<Example>> bySource = new TreeMap<>();
      try (Opener opener = new Opener()) {
        for (CorpusFile file : corpus.files()) {
          Path source = Files.isDirectory(path) ? file.source() : path;
          file.read(
              into(bySource.computeIfAbsent(source, key -> new ArrayList<>()), notes), opener);
        }
      }
      bySource.values().removeIf(List::isEmpty);
      if (bySource.isEmpty()) {
        throw new BadInputException(path + ": holds no text to test on");
      }
      bySource.forEach(
          (source, examples) -> {
            Path named = bySource.size() == 1 ? path.toAbsolutePath().normalize() : source;
            String name = String.valueOf(named.getFileName());
            for (int copy = 2; sets.containsKey(name); copy++) {
              name = named.getFileName() + " (" + copy + ")";
            }
            sets.put(name, new TestSet(name, examples));
          });
    }
    return List.copyOf(sets.values());
  }

  private static Sink into(List<Example> examples, Collection<String> notes) {
    return new Sink() {
      @Override
      public void note(String note) {
        notes.add(note);
      }

      @Override
      public void text(String tag, String text) {
        examples.add(new Example(tag, text));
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
  }
}
