package io.wildling.internal.model.csv;

import java.util.List;

/** A word and its frequency per billion, or a gram and the number of times it was counted. */
public record Row(String key, long count) {
  /** Stands for the start or the end of a word in a gram. */
  public static final char BOUNDARY = '_';

  /** Word frequencies are in parts of this. */
  public static final double FREQUENCY_SCALE = 1e9;

  /**
   * What these words' counts are parts of. The rarest words are missing from a model, so its
   * frequencies add up to less than their scale; anything else is taken for plain counts.
   */
  public static double scale(List<Row> words) {
    double total = words.stream().mapToDouble(row -> (double) row.count()).sum();
    return total > FREQUENCY_SCALE || total < 0.01 * FREQUENCY_SCALE ? total : FREQUENCY_SCALE;
  }
}
