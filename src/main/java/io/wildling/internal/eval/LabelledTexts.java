package io.wildling.internal.eval;

import java.util.SortedSet;
import java.util.function.Consumer;

/** Texts with their right tags, which can be gone through any number of times. */
public interface LabelledTexts {
  String name();

  /** The tags that occur. */
  SortedSet<String> tags();

  /**
   * Hands over each text, in the same order every time.
   *
   * @throws java.io.UncheckedIOException if the texts are in files that can no longer be read
   */
  void forEach(Consumer<TestSet.Example> action);
}
