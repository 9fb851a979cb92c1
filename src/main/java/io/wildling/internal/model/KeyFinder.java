package io.wildling.internal.model;

/** Says where a lexicon keeps the values of keys. */
public interface KeyFinder {
  /** Fills the probe's shards and slots; an unknown key may get any slot, or -1. */
  void locate(char[] chars, Probe probe, char[][] values);

  /** -1 if the probe's i-th key, which has a slot, is found to be unknown after all; else 0. */
  default int rejection(char[] chars, Probe probe, int i) {
    return 0;
  }
}
