package io.wildling.internal.compile;

import io.wildling.internal.hash.KeyList;
import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.score.GramCosts;
import java.util.List;

/**
 * Gives each word its weight in a language, and its worth: how far the language would fall behind
 * its best rival if it had to spell the word out, times how often that would happen, per byte.
 */
final class WordRater {
  /** The part of a language's probability that goes to words by their trigrams. */
  static final double UNLISTED_SHARE = 0.2;

  /** A lead of less than this many nats still loses some texts. */
  private static final double SAFE_LEAD = 3;

  private static final double SOFTNESS = 2;

  /** Even a word that its spelling gives away helps the quick pass. */
  private static final double QUICK_PASS_WORTH = 0.05;

  /** A word's best language pays for the key; the others for a posting. */
  private static final double KEY_BYTES = 5.2;

  private static final double POSTING_BYTES = 2.5;

  private static final int BATCH = 8;

  private final PostingList words;
  private final int[] priors;
  private final double[] importance;
  private final int[] costs;
  private final byte[] weights;

  private WordRater(PostingList words, ScriptModel spelling, List<Lane> lanes) {
    this.words = words;
    this.priors = spelling.lanes().priors();
    this.importance = lanes.stream().mapToDouble(Lane::importance).toArray();
    this.costs = new int[lanes.size()];
    this.weights = new byte[words.lanes.length];
  }

  /** Sets the postings' worths and returns their weights. {@code spelling} has all the grams. */
  static byte[] rate(PostingList words, ScriptModel spelling, List<Lane> lanes) {
    WordRater rater = new WordRater(words, spelling, lanes);
    KeyList keys = words.keys;
    GramCosts grams = new GramCosts();
    Probe probe = new Probe(BATCH);
    for (int key = 0; key < keys.size(); ) {
      probe.count = 0;
      for (int next = key; next < keys.size() && probe.count < BATCH; next++) {
        probe.add(keys.start(next), keys.end(next));
      }
      int taken = grams.compute(spelling, keys.chars(), probe, 0);
      for (int n = 0; n < taken; n++, key++) {
        rater.weigh(key, grams.costs(n));
        rater.value(key, grams.costs(n));
      }
    }
    return rater.weights;
  }

  private void weigh(int key, int[] unlisted) {
    for (int lane = 0; lane < costs.length; lane++) {
      costs[lane] = unlisted[lane] + priors[lane];
    }
    for (int at = words.starts[key]; at < words.starts[key + 1]; at++) {
      int lane = words.lanes[at];
      double spelled = StrictMath.exp(-(double) unlisted[lane] / Costs.PER_NAT);
      int cost = Costs.ofNats(-StrictMath.log((1 - UNLISTED_SHARE) * words.values[at] + spelled));
      int weight = (Costs.LIGHTEST_WORD - cost + 1) / Costs.PER_WEIGHT;
      weights[at] = (byte) Math.max(0, Math.min(Postings.MAX_WEIGHT, weight));
      costs[lane] = cost + priors[lane];
    }
  }

  private void value(int key, int[] unlisted) {
    int best = 0;
    int second = Integer.MAX_VALUE / 2;
    for (int lane = 1; lane < costs.length; lane++) {
      second = Math.min(second, Math.max(costs[lane], costs[best]));
      best = costs[lane] < costs[best] ? lane : best;
    }
    boolean alone = words.starts[key + 1] - words.starts[key] == 1;
    for (int at = words.starts[key]; at < words.starts[key + 1]; at++) {
      int lane = words.lanes[at];
      int rival = lane == best ? second : costs[best];
      double saved = loss(unlisted[lane] + priors[lane] - rival) - loss(costs[lane] - rival);
      double worth = importance[lane] * words.values[at] * (Math.max(0, saved) + QUICK_PASS_WORTH);
      words.worths[at] = (float) (worth / (alone || lane == best ? KEY_BYTES : POSTING_BYTES));
    }
  }

  /** A smooth hinge: nothing when far ahead, and rising with the cost when behind. */
  private static double loss(int behind) {
    double x = ((double) behind / Costs.PER_NAT + SAFE_LEAD) / SOFTNESS;
    return x > 20 ? x : x < -20 ? 0 : StrictMath.log1p(StrictMath.exp(x));
  }
}
