package io.wildling.internal.train;

import io.wildling.internal.model.csv.Row;
import io.wildling.internal.train.count.Counter;
import java.util.Map;
import java.util.TreeMap;

/**
 * Guesses the two-letter words of a language whose only lists leave them out: a pair of letters
 * that often both starts and ends words is probably a word. Without them such a language loses its
 * sentences to any neighbour that has them.
 */
final class ShortWords {
  /** About the share of two-letter words in running text. */
  private static final double MASS = 0.15;

  private ShortWords() {}

  static Map<String, Double> guess(Counter grams) {
    Map<String, Double> guesses = new TreeMap<>();
    grams.forEach(
        (gram, starting) -> {
          if (gram.length() == 3
              && gram.charAt(0) == Row.BOUNDARY
              && gram.charAt(2) != Row.BOUNDARY) {
            String pair = gram.substring(1);
            long ending = grams.get(pair + Row.BOUNDARY);
            if (ending > 0) {
              guesses.put(pair, StrictMath.sqrt((double) starting * (double) ending));
            }
          }
        });
    double total = guesses.values().stream().reduce(0.0, Double::sum);
    guesses.replaceAll((pair, weight) -> MASS * weight / total);
    return guesses;
  }
}
