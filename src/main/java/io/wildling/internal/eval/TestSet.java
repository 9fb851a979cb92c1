package io.wildling.internal.eval;

import io.wildling.internal.corpus.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Labelled texts in memory, for benchmarks that time, split or shuffle them. */
public record TestSet(String name, List<Example> examples) implements LabelledTexts {
  /** A text and its right tag. */
  public record Example(String tag, String text) {}

  /** Loads the sets that {@link StoredSet#open} finds. */
  public static List<TestSet> read(
      List<Path> paths, ReadOptions options, List<String> warnings, Collection<String> notes)
      throws IOException {
    List<TestSet> sets = new ArrayList<>();
    for (StoredSet stored : StoredSet.open(paths, options, warnings, notes)) {
      List<Example> examples = new ArrayList<>();
      stored.forEach(examples::add);
      sets.add(new TestSet(stored.name(), examples));
    }
    return sets;
  }

  @Override
  public SortedSet<String> tags() {
    return examples.stream().map(Example::tag).collect(Collectors.toCollection(TreeSet::new));
  }

  @Override
  public void forEach(Consumer<Example> action) {
    examples.forEach(action);
  }
}
