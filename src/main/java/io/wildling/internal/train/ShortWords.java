package io.wildling.internal.train;

import io.wildling.internal.model.csv.Row;
import io.wildling.internal.train.count.Counter;
import java.util.Map;
import java.util.TreeMap;

/**
 * Guesses the words of one and two letters of a language whose only lists leave them out: letters
 * that often both start and end words are probably a word. Without them such a language loses its
 * sentences to any neighbour that has them.
 */
final class ShortWords {
  /** About the shares of one-letter and two-letter words in running text. */
  private static final double[] MASS = {0.05, 0.15};

  private ShortWords() {}

  static Map<String, Double> guess(Counter grams) {
    Map<String, Double> guesses = new TreeMap<>();
    grams.forEach(
        (gram, starting) -> {
          String word = gram.substring(1);
          if (gram.charAt(0) == Row.BOUNDARY
              && !word.isEmpty()
              && word.length() <= MASS.length
              && word.indexOf(Row.BOUNDARY) < 0) {
            long ending = grams.get(word + Row.BOUNDARY);
            if (ending > 0) {
              guesses.put(word, StrictMath.sqrt((double) starting * (double) ending));
            }
          }
        });
    double[] totals = new double[MASS.length];
    guesses.forEach((word, weight) -> totals[word.length() - 1] += weight);
    guesses.replaceAll(
        (word, weight) -> MASS[word.length() - 1] * weight / totals[word.length() - 1]);
    return guesses;
  }
}
