package io.wildling.internal.model.csv;

import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.text.Scripts;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that a model knows of one language: words and grams in order of worth, and the words of each
 * line that was held out from training.
 */
public record Profile(LanguageInfo info, List<Row> words, List<Row> grams, List<String> heldOut) {
  /** One word of each script: all that decides the least memory that the language takes. */
  public Profile skeleton() {
    Map<Integer, Row> byScript = new TreeMap<>();
    words.forEach(row -> byScript.putIfAbsent(Scripts.of(row.key()), row));
    return new Profile(info, List.copyOf(byScript.values()), List.of(), List.of());
  }
}
