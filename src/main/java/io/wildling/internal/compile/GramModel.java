package io.wildling.internal.compile;

import static io.wildling.internal.compile.GramTree.NONE;

import io.wildling.internal.model.csv.Grams;
import io.wildling.internal.model.csv.Row;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One language's trigram model in additive form. With interpolated absolute discounting,
 *
 * <pre>p(c | ab) = (count(abc) - D) / count(ab) + backOff(ab) p(c | b)</pre>
 *
 * where backOff is all the probability that the kept grams leave. So a character costs the sum of
 * one term for each gram that ends at it: what the gram gains over its shorter form, and the
 * back-off that it will charge the next character.
 *
 * <p>A gram is its rank in a {@link GramTree}. The default model has millions, which are held until
 * the end, so they are in arrays and without their texts.
 */
final class GramModel {
  /** How often a character that was never seen is taken to have been. */
  private static final double UNSEEN_COUNT = 0.1;

  /** Gives the number of words where a hand-written model has not counted their boundaries. */
  private static final double CHARACTERS_PER_WORD = 8;

  /** The kept grams' probabilities, and what they leave to the shorter ones; both by rank. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Estimate(double[] probabilities, double[] backOffs) {}

  private final byte[] orders;
  private final long[] counts;
  private final int[] contexts;
  private final int[] shorters;

  /** A gram's count, or that of the grams that continue it if they have more. */
  private final double[] totals;

  private final double characters;
  private final double words;
  private final double unseenCost;

  GramModel(GramTree tree) {
    int size = tree.size();
    orders = new byte[size];
    counts = new long[size];
    contexts = new int[size];
    shorters = new int[size];
    totals = new double[size];
    for (int gram = 0; gram < size; gram++) {
      orders[gram] = (byte) tree.order(gram);
      counts[gram] = tree.count(gram);
      contexts[gram] = tree.context(gram);
      shorters[gram] = tree.shorter(gram);
      if (contexts[gram] != NONE) {
        totals[contexts[gram]] += (double) counts[gram];
      }
    }
    Arrays.setAll(totals, gram -> Math.max((double) counts[gram], totals[gram]));
    characters =
        1 + IntStream.range(0, size).filter(g -> orders[g] == 1).mapToDouble(g -> totals[g]).sum();
    int boundary = tree.rank(String.valueOf(Row.BOUNDARY));
    words = boundary == NONE ? characters / CHARACTERS_PER_WORD : totals[boundary];
    unseenCost = -StrictMath.log(UNSEEN_COUNT / characters);
  }

  /** The cost of a character that the language has no gram for. */
  double unseenCost() {
    return unseenCost;
  }

  /**
   * The costs of the first {@code kept} grams as a model of those alone: in nats, each relative to
   * its shorter gram.
   */
  float[] costs(int kept) {
    Estimate estimate = estimate(kept);
    float[] costs = new float[kept];
    for (int gram = 0; gram < kept; gram++) {
      double loss = backedOff(gram, estimate) / estimate.probabilities[gram];
      // A word's closing boundary pays the back-off of its opening one.
      costs[gram] = (float) StrictMath.log(loss / estimate.backOffs[gram]);
    }
    return costs;
  }

  /** What a character of the words that were counted costs on average, under the kept grams. */
  double letterCost(float[] costs) {
    double saved = 0;
    for (int gram = 0; gram < costs.length; gram++) {
      saved -= costs[gram] * (double) counts[gram];
    }
    return Math.max(0, unseenCost - saved / characters);
  }

  /**
   * How many nats a word each gram saves its language. They are dealt out in falling order, so that
   * any threshold keeps the first so many grams.
   */
  double[] worths() {
    double[] probabilities = estimate(counts.length).probabilities;
    double[] worths = new double[counts.length];
    for (int gram = 0; gram < worths.length; gram++) {
      double saved =
          shorters[gram] == NONE
              ? Grams.worthOfLetter(counts[gram])
              : Grams.worth(counts[gram], probabilities[gram] / probabilities[shorters[gram]]);
      worths[gram] = saved / words;
    }
    Arrays.sort(worths);
    DoubleArrays.reverse(worths);
    return worths;
  }

  private Estimate estimate(int kept) {
    double[] probabilities = new double[counts.length];
    Estimate estimate = new Estimate(probabilities, backOffs(kept));
    // A gram builds on its shorter form, which may have a later rank, or not be kept.
    for (int order = 1; order <= Grams.MAX_ORDER; order++) {
      for (int gram = 0; gram < counts.length; gram++) {
        if (orders[gram] == order) {
          probabilities[gram] = backedOff(gram, estimate) + (gram < kept ? ownShare(gram) : 0);
        }
      }
    }
    return estimate;
  }

  private double[] backOffs(int kept) {
    double[] taken = new double[counts.length];
    for (int gram = 0; gram < kept; gram++) {
      if (contexts[gram] != NONE) {
        taken[contexts[gram]] += discounted(gram);
      }
    }
    Arrays.setAll(taken, gram -> 1 - taken[gram] / totals[gram]);
    return taken;
  }

  /** The probability that the gram's last character has without it. */
  private double backedOff(int gram, Estimate estimate) {
    double shorter =
        shorters[gram] == NONE ? UNSEEN_COUNT / characters : estimate.probabilities[shorters[gram]];
    return contexts[gram] == NONE ? shorter : estimate.backOffs[contexts[gram]] * shorter;
  }

  private double ownShare(int gram) {
    return contexts[gram] == NONE
        ? totals[gram] / characters
        : discounted(gram) / totals[contexts[gram]];
  }

  private double discounted(int gram) {
    return Math.max(0, (double) counts[gram] - Grams.DISCOUNT);
  }
}
