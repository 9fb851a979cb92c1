package io.wildling.internal.compile;

import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.hash.KeyLayout;
import io.wildling.internal.hash.PerfectHashBuilder;
import io.wildling.internal.model.CommonWords;
import io.wildling.internal.model.Costs;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Picks the words that say the most about a sentence for {@link CommonWords}. */
final class CommonWordsBuilder {
  /** A word table with fewer postings stays near the processor as it is. */
  private static final int MIN_POSTINGS = 20_000;

  private static final int KEYS_PER_LANE = 300;

  /**
   * How much of its prior counts when a word's languages are ranked, or hundreds of small ones
   * would crowd the large ones out of every common word.
   */
  private static final double PRIOR_WEIGHT = 0.1;

  private static final int KEYS_FOR_ANY_SCRIPT = 5000;

  /** Rarer words than e^-11 are not worth a look. */
  private static final int MIN_WEIGHT = (Costs.LIGHTEST_WORD - Costs.ofNats(11)) / Costs.PER_WEIGHT;

  private record Word(int key, long entry, double worth) {}

  private CommonWordsBuilder() {}

  static CommonWords build(PostingList words, byte[] weights, double[] importance, int[] priors) {
    if (weights.length < MIN_POSTINGS) {
      return CommonWords.empty();
    }
    Map<Integer, Word> chosen = new LinkedHashMap<>();
    IntStream.range(0, words.keys.size())
        .filter(
            key ->
                IntStream.range(words.starts[key], words.starts[key + 1])
                    .anyMatch(at -> weights[at] >= MIN_WEIGHT))
        .mapToObj(key -> rate(words, weights, importance, priors, key))
        .filter(word -> word.worth() > 0)
        .sorted(Comparator.comparingDouble(word -> -word.worth()))
        .limit(KEYS_FOR_ANY_SCRIPT + (long) KEYS_PER_LANE * importance.length)
        .forEach(word -> chosen.put(word.key(), word));
    int[] keys = chosen.keySet().stream().mapToInt(key -> key).toArray();
    for (int seed = 0; ; seed++) {
      try {
        KeyLayout layout = new KeyLayout(words.keys, keys, seed, GuardKind.NONE);
        long[] entries = new long[keys.length];
        for (int slot = 0; slot < entries.length; slot++) {
          int key = layout.keyAt(slot);
          entries[slot] =
              Objects.requireNonNull(chosen.get(key)).entry()
                  | CommonWords.fingerprint(words.keys.hash(key, seed));
        }
        return new CommonWords(seed, layout.hash(), entries);
      } catch (PerfectHashBuilder.CollisionException e) {
        // The keys are distinct, so another seed parts them.
      }
    }
  }

  private static Word rate(
      PostingList words, byte[] weights, double[] importance, int[] priors, int key) {
    IntToDoubleFunction strength =
        at ->
            (weights[at] - Costs.GAIN_FLOOR) * Costs.PER_WEIGHT
                - PRIOR_WEIGHT * priors[words.lanes[at]];
    int[] likeliest =
        IntStream.range(words.starts[key], words.starts[key + 1])
            .boxed()
            .sorted(Comparator.comparingDouble(at -> -strength.applyAsDouble(at)))
            .limit(CommonWords.LANES + 1)
            .mapToInt(at -> at)
            .toArray();
    double floor =
        likeliest.length > CommonWords.LANES
            ? strength.applyAsDouble(likeliest[CommonWords.LANES])
            : Double.NEGATIVE_INFINITY;
    long entry = 0;
    double worth = 0;
    for (int place = 0; place < Math.min(CommonWords.LANES, likeliest.length); place++) {
      int at = likeliest[place];
      double lead =
          Math.min(
              strength.applyAsDouble(at) - floor,
              (weights[at] - Costs.GAIN_FLOOR) * Costs.PER_WEIGHT);
      int gain =
          (int)
              Math.max(0, Math.min(CommonWords.MAX_GAIN, Math.round(lead / CommonWords.PER_GAIN)));
      entry |= CommonWords.part(place, words.lanes[at], gain);
      worth += importance[words.lanes[at]] * words.values[at] * gain;
    }
    return new Word(key, entry, worth);
  }
}
