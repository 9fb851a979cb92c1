package io.wildling.internal.eval;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.detect.Detector;
import io.wildling.internal.detect.Guess;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.Subtags;
import io.wildling.internal.tag.TagMatcher;
import io.wildling.internal.text.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Measures one model: its answers and its speed. */
public final class Bench {
  private static final long TIMED_NANOS = 200_000_000;

  private final Model model;
  private final Detector detector;

  public Bench(Model model, Options options) {
    this(model, options, Tuning.DEFAULT);
  }

  public Bench(Model model, Options options, Tuning tuning) {
    this(model, new Detector(model, options, tuning));
  }

  private Bench(Model model, Detector detector) {
    this.model = model;
    this.detector = detector;
  }

  public Bench adaptedTo(TestSet set) {
    List<String> sample = Sample.of(set.examples().stream().map(TestSet.Example::text).toList());
    return new Bench(model, detector.adaptedTo(sample));
  }

  public Trial.Score score(TestSet set) {
    return new Trial.Score(set.name(), measure(set), textsPerSecond(set));
  }

  public Metrics measure(TestSet set) {
    TagMatcher matcher = new TagMatcher(model.languages());
    Map<String, String> expected = new TreeMap<>();
    set.examples().forEach(example -> expected.computeIfAbsent(example.tag(), this::expectedTag));
    Metrics metrics =
        new Metrics(
            expected.values().stream().distinct().filter(tag -> lacks(tag, matcher)).toList());
    for (TestSet.Example example : set.examples()) {
      Guess guess = detector.guess(example.text());
      metrics.add(
          expected.getOrDefault(example.tag(), example.tag()),
          guess.tag(),
          guess.confidence(),
          example.text());
    }
    return metrics;
  }

  /** A region that the model does not tell apart is dropped: pt-BR is then tested as pt. */
  private String expectedTag(String tag) {
    String plain = Subtags.withoutScript(tag);
    boolean asItIs =
        plain.equals(Subtags.language(tag))
            || model.languages().stream().anyMatch(language -> language.tag().equals(tag));
    return asItIs ? tag : Subtags.language(tag);
  }

  private boolean lacks(String tag, TagMatcher matcher) {
    return !tag.equals(LanguageInfo.UNDETERMINED)
        && Arrays.stream(matcher.find(tag)).noneMatch(detector::isCandidate);
  }

  /** Shuffled, or one language's words would stay in the processor's cache. */
  private double textsPerSecond(TestSet set) {
    List<TestSet.Example> shuffled = new ArrayList<>(set.examples());
    Collections.shuffle(shuffled, new Random(1));
    long start = System.nanoTime();
    long texts = 0;
    for (int pass = 0; pass < 100 && System.nanoTime() - start < TIMED_NANOS; pass++) {
      shuffled.forEach(example -> detector.guess(example.text()));
      texts += shuffled.size();
    }
    return 1e9 * (double) texts / (double) Math.max(1, System.nanoTime() - start);
  }
}
