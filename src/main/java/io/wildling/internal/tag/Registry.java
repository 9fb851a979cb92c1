package io.wildling.internal.tag;

import io.wildling.internal.support.Resources;
import java.util.HashMap;
import java.util.Map;

/** The facts about language codes in {@code subtags.txt}, which describes each kind. */
public final class Registry {
  private static final Map<String, Map<String, String>> FACTS = load();

  private Registry() {}

  /** The value of that kind for a key, or empty. */
  public static String get(String kind, String key) {
    return FACTS.getOrDefault(kind, Map.of()).getOrDefault(key, "");
  }

  private static Map<String, Map<String, String>> load() {
    Map<String, Map<String, String>> facts = new HashMap<>();
    for (String line : Resources.text("/io/wildling/internal/tag/subtags.txt").split("\n", -1)) {
      String[] cells = line.split(" ", -1);
      for (int i = 2; i < cells.length && !line.startsWith("#"); i++) {
        facts.computeIfAbsent(cells[0], kind -> new HashMap<>()).put(cells[i], cells[1]);
      }
    }

    return facts;
  }
}
