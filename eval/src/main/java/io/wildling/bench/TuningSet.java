package io.wildling.bench;

import io.wildling.internal.eval.TestSet;
import io.wildling.internal.model.Model;
import io.wildling.internal.score.Candidates;
import io.wildling.internal.score.Scorer;
import io.wildling.internal.score.Tuning;
import io.wildling.internal.tag.Subtags;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A test set as the tuner sees it: texts, and what their answers add up to. */
final class TuningSet {
  /** All in percent, but for the mean work of a text. */
  record Figures(
      double accuracy,
      double rightReliable,
      double wrongReliable,
      double brier,
      double work,
      Map<String, Double> recall) {}

  final String name;
  private final List<String> tags;
  private final String[] texts;
  private final int[] labels;
  private final int[] textsByLabel;

  /** By the model's language: its label in this set, or -1. */
  private final int[] answers;

  TuningSet(Path folder, Model model) throws IOException {
    TestSet set = Texts.read(folder);
    List<TestSet.Example> examples = set.examples();
    tags =
        examples.stream().map(example -> Subtags.withoutScript(example.tag())).distinct().toList();
    name = set.name();
    texts = examples.stream().map(TestSet.Example::text).toArray(String[]::new);
    labels =
        examples.stream()
            .mapToInt(example -> tags.indexOf(Subtags.withoutScript(example.tag())))
            .toArray();
    answers =
        model.languages().stream()
            .mapToInt(language -> tags.indexOf(Subtags.withoutScript(language.tag())))
            .toArray();
    textsByLabel = new int[tags.size()];
    Arrays.stream(labels).forEach(label -> textsByLabel[label]++);
  }

  Figures measure(Model model, Tuning tuning) {
    Scorer scorer = new Scorer(model, Candidates.all(model, tuning), tuning);
    Map<String, Double> recall = new HashMap<>();
    int[] rightByLabel = new int[tags.size()];
    double[] reliable = new double[2];
    double brier = 0;
    double work = 0;
    for (int i = 0; i < texts.length; i++) {
      scorer.score(texts[i]);
      int right = scorer.language() >= 0 && answers[scorer.language()] == labels[i] ? 1 : 0;
      rightByLabel[labels[i]] += right;
      reliable[right] += scorer.confidence() >= 0.9 ? 1 : 0;
      brier += Math.pow(scorer.confidence() - right, 2);
      work += scorer.work();
    }
    for (int label = 0; label < tags.size(); label++) {
      recall.put(tags.get(label), 100.0 * rightByLabel[label] / textsByLabel[label]);
    }
    double accuracy = recall.values().stream().mapToDouble(value -> value).average().orElse(0);
    double percent = 100.0 / texts.length;
    return new Figures(
        accuracy,
        percent * reliable[1],
        percent * reliable[0],
        percent * brier,
        work / texts.length,
        recall);
  }
}
