package io.wildling.internal.compile;

import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.csv.Profile;
import io.wildling.internal.model.csv.Row;
import io.wildling.internal.text.Ideographs;
import io.wildling.internal.text.Scripts;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that can be worked out from one language's rows alone, and so on any thread.
 *
 * @param words by script; a hand-edited file may have a word twice
 * @param gramWorths by rank in {@code grams}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LanguageTables(
    Map<Integer, Entries> words,
    GramTree grams,
    GramModel gramModel,
    double[] gramWorths,
    List<String> heldOut) {

  static LanguageTables of(Profile profile) {
    Map<Integer, Entries> words = byScript(profile.words());
    Entries han = words.get(Scripts.HAN);
    if (han != null) {
      addPairs(profile.grams(), han);
    }
    GramTree grams = new GramTree(profile.grams());
    GramModel model = new GramModel(grams);
    return new LanguageTables(words, grams, model, model.worths(), profile.heldOut());
  }

  private static Map<Integer, Entries> byScript(List<Row> words) {
    double scale = Row.scale(words);
    Map<Integer, Entries> byScript = new TreeMap<>();
    for (Row row : words) {
      byScript
          .computeIfAbsent(Scripts.of(row.key()), script -> new Entries())
          .addWord(row.key(), (double) row.count() / scale);
    }
    return byScript;
  }

  /** Pairs of ideographs are stored as grams, but looked up as words. */
  private static void addPairs(List<Row> grams, Entries han) {
    List<Row> pairs = grams.stream().filter(gram -> Ideographs.are(gram.key(), 2)).toList();
    double total = pairs.stream().mapToDouble(pair -> (double) pair.count()).sum();
    for (Row pair : pairs) {
      han.addWord(pair.key(), Parameter.PAIR_SHARE.value * (double) pair.count() / total);
    }
  }
}
