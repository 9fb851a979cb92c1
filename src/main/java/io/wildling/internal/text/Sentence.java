package io.wildling.internal.text;

/** A run of a chunk's words that is scored as one. It is a view, which its owner moves along. */
public final class Sentence {
  /** The most words that a sentence may have. */
  public static final int MAX_WORDS = 96;

  private final Words words;
  private int from;
  private int to;

  public Sentence(Words words) {
    this.words = words;
  }

  /** Makes this the words from {@code first} up to {@code end}, and returns it. */
  public Sentence moveTo(int first, int end) {
    from = first;
    to = end;
    return this;
  }

  public Words words() {
    return words;
  }

  /** The number of its first word in the chunk. */
  public int from() {
    return from;
  }

  /** The number after that of its last word. */
  public int to() {
    return to;
  }

  /** Whether its text has no other word. */
  public boolean isWholeText() {
    return words.isWholeText() && to - from == words.count();
  }
}
