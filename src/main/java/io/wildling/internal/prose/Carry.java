package io.wildling.internal.prose;

import io.wildling.internal.text.Words;

/**
 * A state that runs on from one chunk into the next, such as being inside a block. A chunk may be
 * read several times, and each reading starts from what the chunk before it left.
 */
final class Carry {
  /** The state at the start of a text. */
  static final int NONE = 0;

  private long chunk;
  private int before;
  private int after;

  /** Starts a reading, and returns the state. Unless another is left, it carries on. */
  int resume(Words words) {
    if (words.sourceOffset() == 0) {
      before = NONE;
    } else if (words.sourceOffset() != chunk) {
      before = after;
    }
    chunk = words.sourceOffset();
    after = before;
    return before;
  }

  void leave(int state) {
    after = state;
  }
}
