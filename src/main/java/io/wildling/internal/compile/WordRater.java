package io.wildling.internal.compile;

import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.score.GramCosts;
import java.util.stream.IntStream;

/**
 * Gives each word its weight in a language, and its worth: how far the language would fall behind
 * its best rival if it had to spell the word out, times how often that would happen, per byte.
 */
final class WordRater {
  /** The part of a language's probability that goes to words by their trigrams. */
  private static final double UNLISTED_SHARE = 0.2;

  /** A lead of less than this many nats still loses some texts. */
  private static final double SAFE_LEAD = 3;

  private static final double SOFTNESS = 2;

  /** Even a word that its spelling gives away helps to settle a text without trigrams. */
  private static final double QUICK_PASS_WORTH = 0.05;

  /** A word's best language pays for the key; the others for a posting. */
  private static final double KEY_BYTES = 5.2;

  private static final double POSTING_BYTES = 2.5;

  private static final int BATCH = 8;
  private static final int KEYS_PER_TASK = 1 << 15;

  /** A word's rivals are the languages that list it, and this many of the likeliest. */
  private static final int FAVOURITES = 64;

  private final PostingList words;
  private final ScriptModel spelling;
  private final double[] importance;
  private final byte[] weights;
  private final int favourites;
  private final int[] unlisted = new int[Postings.MAX_LANES];
  private final int[] costs = new int[Postings.MAX_LANES];

  private WordRater(PostingList words, ScriptModel spelling, double[] importance, byte[] weights) {
    this.words = words;
    this.spelling = spelling;
    this.importance = importance;
    this.weights = weights;
    this.favourites = Math.min(FAVOURITES, importance.length);
  }

  /** Sets the postings' worths and returns their weights. {@code spelling} has all the grams. */
  static byte[] rate(PostingList words, ScriptModel spelling, double[] importance) {
    byte[] weights = new byte[words.lanes.length];
    int keys = words.keys.size();
    IntStream.rangeClosed(0, keys / KEYS_PER_TASK)
        .parallel()
        .forEach(
            task ->
                new WordRater(words, spelling, importance, weights)
                    .rate(task * KEYS_PER_TASK, Math.min(keys, (task + 1) * KEYS_PER_TASK)));
    return weights;
  }

  private void rate(int from, int to) {
    GramCosts grams = new GramCosts();
    Probe probe = new Probe(BATCH);
    for (int key = from; key < to; ) {
      long groups = (2L << ((favourites - 1) / 8)) - 1;
      probe.count = 0;
      for (int next = key; next < to && probe.count < BATCH; next++) {
        probe.add(words.keys.start(next), words.keys.end(next));
        for (int at = words.starts[next]; at < words.starts[next + 1]; at++) {
          groups |= 1L << (words.lanes[at] / 8);
        }
      }
      int taken =
          spelling.hasGrams()
              ? grams.compute(spelling, words.keys.chars(), probe, 0, groups)
              : probe.count;
      for (int n = 0; n < taken; n++, key++) {
        weigh(key, grams, n);
        value(key);
      }
    }
  }

  /** Sets the word's weights, and its costs with the prior, listed and not. */
  private void weigh(int key, GramCosts grams, int n) {
    int[] priors = spelling.lanes().priors();

    for (int lane = 0; lane < favourites; lane++) {
      costs[lane] = spelled(grams, n, lane) + priors[lane];
    }
    for (int at = words.starts[key]; at < words.starts[key + 1]; at++) {
      int lane = words.lanes[at];
      int spelled = spelled(grams, n, lane);
      unlisted[lane] = spelled + priors[lane];
      double bySpelling = StrictMath.exp(-(double) spelled / Costs.PER_NAT);
      int cost =
          Costs.ofNats(-StrictMath.log((1 - UNLISTED_SHARE) * words.values[at] + bySpelling));
      int weight = (Costs.LIGHTEST_WORD - cost + 1) / Costs.PER_WEIGHT;
      weights[at] = (byte) Math.max(0, Math.min(Postings.MAX_WEIGHT, weight));
      costs[lane] = cost + priors[lane];
    }
  }

  private int spelled(GramCosts grams, int n, int lane) {
    return spelling.lanes().unlistedCosts()[lane] + (spelling.hasGrams() ? grams.cost(n, lane) : 0);
  }

  private void value(int key) {
    int start = words.starts[key];
    int listed = words.starts[key + 1] - start;
    int best = 0;
    int second = Integer.MAX_VALUE / 2;
    for (int i = 1; i < favourites + listed; i++) {
      int lane = i < favourites ? i : words.lanes[start + i - favourites];
      if (i < favourites || lane >= favourites) {
        second = Math.min(second, Math.max(costs[lane], costs[best]));
        best = costs[lane] < costs[best] ? lane : best;
      }
    }
    for (int at = start; at < start + listed; at++) {
      int lane = words.lanes[at];
      int rival = lane == best ? second : costs[best];
      double saved = loss(unlisted[lane] - rival) - loss(costs[lane] - rival);
      double worth = importance[lane] * words.values[at] * (Math.max(0, saved) + QUICK_PASS_WORTH);
      words.worths[at] =
          (float) (worth / (listed == 1 || lane == best ? KEY_BYTES : POSTING_BYTES));
    }
  }

  /** A smooth hinge: nothing when far ahead, and rising with the cost when behind. */
  private static double loss(int behind) {
    double x = ((double) behind / Costs.PER_NAT + SAFE_LEAD) / SOFTNESS;
    return x > 20 ? x : x < -20 ? 0 : StrictMath.log1p(StrictMath.exp(x));
  }
}
