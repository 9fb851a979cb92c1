package io.wildling.internal.cluster;

import io.wildling.internal.train.LanguageTrainer;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What one partition counted of one language, as arrays that any serializer takes. */
public final class PartialCounts implements Serializable {
  private static final long serialVersionUID = 1;

  private final String[] words;
  private final long[] counts;
  private final String[] lines;
  private final long[] copies;

  PartialCounts(LanguageTrainer trainer) {
    Map<String, Long> counted = new HashMap<>();
    Map<String, Long> held = new HashMap<>();
    trainer.export(counted::put, held::put);
    words = counted.keySet().toArray(String[]::new);
    counts = counted.values().stream().mapToLong(count -> count).toArray();
    lines = held.keySet().toArray(String[]::new);
    copies = held.values().stream().mapToLong(count -> count).toArray();
  }

  void addTo(LanguageTrainer trainer) {
    for (int i = 0; i < words.length; i++) {
      trainer.addWord("", 1, words[i], counts[i]);
    }
    for (int i = 0; i < lines.length; i++) {
      trainer.addHeldLine("", 1, List.of(lines[i].split(" ", -1)), copies[i]);
    }
  }
}
