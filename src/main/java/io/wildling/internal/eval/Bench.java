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
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Measures one model with a caller's options: its answers and its speed. */
public final class Bench {
  private static final Guess NO_ANSWER = new Guess(LanguageInfo.UNDETERMINED, 0);

  private final Model model;
  private final Detector detector;
  private final double minimumConfidence;

  public Bench(Model model, Options options) {
    this(model, options, Tuning.DEFAULT);
  }

  public Bench(Model model, Options options, Tuning tuning) {
    this(model, new Detector(model, options, tuning), options.minimumConfidence());
  }

  private Bench(Model model, Detector detector, double minimumConfidence) {
    this.model = model;
    this.detector = detector;
    this.minimumConfidence = minimumConfidence;
  }

  /** The same model, expecting the set's mix of languages. It does not see the labels. */
  public Bench adaptedTo(LabelledTexts set) {
    Sample sample = new Sample();
    set.forEach(
        example -> {
          if (sample.wantsNext()) {
            sample.take(example.text());
          }
        });
    return new Bench(model, detector.adaptedTo(sample.texts()), minimumConfidence);
  }

  public Trial.Score score(LabelledTexts set) {
    TimingSample sample = new TimingSample();
    Metrics metrics = measure(set, sample::offer);
    return new Trial.Score(set.name(), metrics, sample.textsPerSecond(detector::guess));
  }

  public Metrics measure(LabelledTexts set) {
    return measure(set, text -> {});
  }

  /** The tags that may be answered. */
  List<String> candidates() {
    return IntStream.range(0, model.languages().size())
        .filter(detector::isCandidate)
        .mapToObj(place -> model.languages().get(place).tag())
        .toList();
  }

  private Metrics measure(LabelledTexts set, Consumer<String> eachText) {
    TagMatcher matcher = new TagMatcher(model.languages());
    Map<String, String> expected = new TreeMap<>();
    set.tags().forEach(tag -> expected.put(tag, expectedTag(tag)));
    Metrics metrics =
        new Metrics(
            expected.values().stream().distinct().filter(tag -> lacks(tag, matcher)).toList());
    set.forEach(
        example -> {
          Guess answer = answer(example.text());
          String tag = expected.getOrDefault(example.tag(), example.tag());
          metrics.add(tag, answer.tag(), answer.confidence(), example.text());
          eachText.accept(example.text());
        });
    return metrics;
  }

  private Guess answer(String text) {
    Guess guess = detector.guess(text);
    return guess.confidence() < minimumConfidence ? NO_ANSWER : guess;
  }

  /** A region that the model does not tell apart is dropped: pt-BR is then tested as pt. */
  private String expectedTag(String tag) {
    boolean hasRegion = !Subtags.withoutScript(tag).equals(Subtags.language(tag));
    boolean isInModel =
        model.languages().stream().anyMatch(known -> known.isAnswer() && known.tag().equals(tag));
    return hasRegion && !isInModel ? Subtags.language(tag) : tag;
  }

  private boolean lacks(String tag, TagMatcher matcher) {
    return !tag.equals(LanguageInfo.UNDETERMINED)
        && Arrays.stream(matcher.find(tag)).noneMatch(detector::isCandidate);
  }
}
