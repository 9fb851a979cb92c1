package io.wildling.internal.model;

/** Finds the 16-bit values of keys, for a {@link Lexicon}. */
public interface KeyFinder {
  /** Calls {@link Probe#found} for each key that has not been looked up. */
  void find(char[] chars, Probe probe);
}
