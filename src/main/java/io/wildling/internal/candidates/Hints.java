package io.wildling.internal.candidates;

import io.wildling.internal.model.Model;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.tag.TagMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Says which of a model's languages a hint names. A service gives a hint with every request, and
 * matching a tag such as {@code zh-TW} takes as long as dozens of detections, so the answers are
 * kept.
 */
public final class Hints {
  /** A service sees few locales; this only keeps made-up ones from filling the memory. */
  private static final int MAX_KEPT = 1000;

  /** A hinted language: its place in the model, a script that it uses, and its index there. */
  public record Target(int place, int script, int language) {}

  private final Model model;
  private final TagMatcher matcher;
  private final Map<String, List<Target>> kept = new ConcurrentHashMap<>();

  public Hints(Model model, TagMatcher matcher) {
    this.model = model;
    this.matcher = matcher;
  }

  /** Empty for a tag that the model lacks. */
  public List<Target> of(String tag) {
    List<Target> targets = kept.get(tag);
    if (targets == null) {
      targets = find(tag);
      if (kept.size() >= MAX_KEPT) {
        kept.clear();
      }
      kept.put(tag, targets);
    }
    return targets;
  }

  private List<Target> find(String tag) {
    List<Target> targets = new ArrayList<>();
    for (int place : matcher.withoutOptIn(matcher.find(tag))) {
      for (ScriptModel script : model.scripts()) {
        int[] places = script.languages().places();
        for (int language = 0; language < places.length; language++) {
          if (places[language] == place) {
            targets.add(new Target(place, script.script(), language));
          }
        }
      }
    }
    return List.copyOf(targets);
  }
}
