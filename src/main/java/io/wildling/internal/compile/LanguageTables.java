package io.wildling.internal.compile;

import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.csv.Profile;
import io.wildling.internal.model.csv.Row;
import io.wildling.internal.text.Ideographs;
import io.wildling.internal.text.Scripts;
import java.util.ArrayList;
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
    Map<Integer, List<Word>> words,
    GramTree grams,
    GramModel gramModel,
    double[] gramWorths,
    List<String> heldOut) {

  record Word(String text, double probability) {}

  static LanguageTables of(Profile profile) {
    Map<Integer, List<Word>> words = byScript(profile.words());
    List<Word> han = words.get(Scripts.HAN);
    if (han != null) {
      han.addAll(pairs(profile.grams()));
    }
    GramTree grams = new GramTree(profile.grams());
    GramModel model = new GramModel(grams);
    return new LanguageTables(words, grams, model, model.worths(), profile.heldOut());
  }

  private static Map<Integer, List<Word>> byScript(List<Row> words) {
    double scale = Row.scale(words);
    Map<Integer, List<Word>> byScript = new TreeMap<>();
    for (Row row : words) {
      byScript
          .computeIfAbsent(Scripts.of(row.key()), script -> new ArrayList<>())
          .add(new Word(row.key(), (double) row.count() / scale));
    }
    return byScript;
  }

  /** Pairs of ideographs are stored as grams, but looked up as words. */
  private static List<Word> pairs(List<Row> grams) {
    List<Row> pairs = grams.stream().filter(gram -> Ideographs.are(gram.key(), 2)).toList();
    double total = pairs.stream().mapToDouble(pair -> (double) pair.count()).sum();
    double share = Parameter.PAIR_SHARE.value;
    return pairs.stream()
        .map(pair -> new Word(pair.key(), share * (double) pair.count() / total))
        .toList();
  }
}
