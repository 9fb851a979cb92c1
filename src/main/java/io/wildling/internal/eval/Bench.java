package io.wildling.internal.eval;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.score.Adaptation;
import io.wildling.internal.score.Candidates;
import io.wildling.internal.score.Scorer;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.Subtags;
import io.wildling.internal.tag.TagMatcher;
import io.wildling.internal.text.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Measures one model: its answers, its speed and its guard. */
public final class Bench {
  private static final long TIMED_NANOS = 200_000_000;
  private static final int STRANGER_BATCHES = 5000;
  private static final int BATCH = 100;
  private static final int STRANGER_LENGTH = 8;

  private final Model model;
  private final Options options;
  private final Candidates candidates;

  private final Scorer scorer;

  public Bench(Model model, Options options) {
    this(model, options, Tuning.DEFAULT);
  }

  public Bench(Model model, Options options, Tuning tuning) {
    this.model = model;
    this.options = options;
    candidates = new Candidates(model, options, tuning);
    scorer = new Scorer(model, candidates, tuning);
  }

  public Bench adaptedTo(TestSet set) {
    List<String> sample = Sample.of(set.examples().stream().map(TestSet.Example::text).toList());
    return new Bench(model, Adaptation.adapt(model, options, sample));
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
      scorer.score(example.text());
      String answer =
          scorer.language() < 0
              ? LanguageInfo.UNDETERMINED
              : model.languages().get(scorer.language()).tag();
      metrics.add(
          expected.getOrDefault(example.tag(), example.tag()),
          answer,
          scorer.confidence(),
          example.text());
    }
    return metrics;
  }

  /** The share of made-up keys that the word table of the busiest script claims to hold. */
  public double falsePositiveRate() {
    Lexicon words =
        Collections.max(
                model.scripts(), Comparator.comparingInt(script -> script.languages().count()))
            .words();
    Random random = new Random(1);
    Probe probe = new Probe(BATCH);
    char[] keys = new char[BATCH * STRANGER_LENGTH];
    long claimed = 0;
    for (int batch = 0; batch < STRANGER_BATCHES; batch++) {
      probe.clear();
      for (int i = 0; i < keys.length; i++) {
        // Digits and signs, which no word holds.
        keys[i] = (char) ('!' + random.nextInt(32));
      }
      for (int i = 0; i < keys.length; i += STRANGER_LENGTH) {
        probe.add(i, i + STRANGER_LENGTH);
      }
      words.find(keys, probe);
      claimed += IntStream.range(0, BATCH).filter(probe::isFound).count();
    }
    return (double) claimed / STRANGER_BATCHES / BATCH;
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
        && Arrays.stream(matcher.find(tag)).noneMatch(candidates::has);
  }

  /** Shuffled, or one language's words would stay in the processor's cache. */
  private double textsPerSecond(TestSet set) {
    List<TestSet.Example> shuffled = new ArrayList<>(set.examples());
    Collections.shuffle(shuffled, new Random(1));
    long start = System.nanoTime();
    long texts = 0;
    for (int pass = 0; pass < 100 && System.nanoTime() - start < TIMED_NANOS; pass++) {
      shuffled.forEach(example -> scorer.score(example.text()));
      texts += shuffled.size();
    }
    return 1e9 * (double) texts / (double) Math.max(1, System.nanoTime() - start);
  }
}
