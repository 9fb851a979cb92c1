package io.wildling.internal.compile;

import io.wildling.internal.model.csv.Profile;
import io.wildling.internal.model.csv.Row;
import io.wildling.internal.text.Scripts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One language's rows as probabilities: its words by script, and its trigram model. */
record LanguageTables(
    Map<Integer, Map<String, Double>> words, GramModel grams, List<String> heldOut) {
  static LanguageTables of(Profile profile) {
    double scale = Row.scale(profile.words());
    Map<Integer, Map<String, Double>> byScript = new TreeMap<>();
    for (Row row : profile.words()) {
      byScript
          .computeIfAbsent(Scripts.of(row.key()), script -> new LinkedHashMap<>())
          .merge(row.key(), (double) row.count() / scale, Double::sum);
    }
    return new LanguageTables(byScript, new GramModel(profile.grams()), profile.heldOut());
  }
}
