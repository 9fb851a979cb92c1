package io.wildling.internal.compile;

import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.csv.Profile;
import io.wildling.internal.model.csv.Row;
import io.wildling.internal.text.Ideographs;
import io.wildling.internal.text.Scripts;
import it.unimi.dsi.fastutil.objects.Object2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2DoubleMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that can be worked out from one language's rows alone, and so on any thread.
 *
 * @param words by script, each word's probability
 * @param gramWorths by rank in {@code grams}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LanguageTables(
    Map<Integer, Object2DoubleMap<String>> words,
    GramTree grams,
    GramModel gramModel,
    double[] gramWorths,
    List<String> heldOut) {

  static LanguageTables of(Profile profile) {
    GramTree grams = new GramTree(profile.grams());
    GramModel model = new GramModel(grams);
    return new LanguageTables(
        withPairs(byScript(profile.words()), profile.grams()),
        grams,
        model,
        model.worths(),
        profile.heldOut());
  }

  /** Pairs of ideographs are stored as grams, but looked up as words. */
  private static Map<Integer, Object2DoubleMap<String>> withPairs(
      Map<Integer, Object2DoubleMap<String>> words, List<Row> grams) {
    Object2DoubleMap<String> han = words.get(Scripts.HAN);
    if (han != null) {
      List<Row> pairs = grams.stream().filter(gram -> Ideographs.are(gram.key(), 2)).toList();
      double total = pairs.stream().mapToDouble(pair -> (double) pair.count()).sum();
      for (Row pair : pairs) {
        han.mergeDouble(
            pair.key(), Parameter.PAIR_SHARE.value * (double) pair.count() / total, Double::sum);
      }
    }
    return words;
  }

  private static Map<Integer, Object2DoubleMap<String>> byScript(List<Row> words) {
    double scale = Row.scale(words);
    Map<Integer, Object2DoubleMap<String>> byScript = new TreeMap<>();
    for (Row row : words) {
      // The first script nearly always has all the words.
      int expected = byScript.isEmpty() ? words.size() : 0;
      byScript
          .computeIfAbsent(
              Scripts.of(row.key()), script -> new Object2DoubleLinkedOpenHashMap<>(expected))
          .mergeDouble(row.key(), (double) row.count() / scale, Double::sum);
    }
    return byScript;
  }
}
