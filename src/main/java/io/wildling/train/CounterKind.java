package io.wildling.train;

/** What holds the counts during training. Both give the same model, byte for byte. */
public enum CounterKind {
  /** A hash map: the faster. */
  HASH,
  /** A Bonsai trie: a fraction of the memory. */
  BONSAI
}
