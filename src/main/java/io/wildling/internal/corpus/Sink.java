package io.wildling.internal.corpus;

import java.io.IOException;

/** Receives what a corpus file holds. */
public interface Sink {
  void text(String tag, String text) throws IOException;

  /** Whether "und" may label a text: a test set can expect that answer, and training skips it. */
  default boolean acceptsUndetermined() {
    return false;
  }

  /** Hears what was chosen in reading a file: its columns and its encoding. */
  default void note(String note) {}

  /** An entry of a word-count list; it may hold several words. */
  void count(String tag, String entry, long count) throws IOException;
}
