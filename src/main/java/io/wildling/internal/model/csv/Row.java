package io.wildling.internal.model.csv;

/** A word and its frequency per billion, or a gram and the number of times it was counted. */
public record Row(String key, long count) {
  /** Stands for the start or the end of a word in a gram. */
  public static final char BOUNDARY = '_';

  /** Word frequencies are in parts of this. */
  public static final double FREQUENCY_SCALE = 1e9;
}
