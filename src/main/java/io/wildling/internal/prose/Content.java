package io.wildling.internal.prose;

/** What the words are that {@link Prose} has left in a chunk. */
public enum Content {
  PROSE,

  /** Language, but only as filler or inside a block. It counts if the text has no prose. */
  ASIDE,

  /** Nothing but code or kaomoji. It too counts only then, and is never reliable. */
  CODE
}
