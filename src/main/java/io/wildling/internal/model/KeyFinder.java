package io.wildling.internal.model;

/** Finds the 16-bit values of keys, for a {@link Lexicon}. */
public interface KeyFinder {
  /** Gives each key that has not been looked up what {@link Probe#found} takes. */
  void find(char[] chars, Probe probe);
}
