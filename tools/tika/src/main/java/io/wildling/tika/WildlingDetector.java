package io.wildling.tika;

import io.wildling.Detection;
import io.wildling.Language;
import io.wildling.Span;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.tika.language.detect.LanguageConfidence;
import org.apache.tika.language.detect.LanguageDetector;
import org.apache.tika.language.detect.LanguageResult;

/**
 * Wildling as Tika's language detector. Like every Tika detector it gathers one document's text, so
 * it is not safe to share between threads; instances are cheap and share one model.
 */
public final class WildlingDetector extends LanguageDetector {
  /** Text beyond this is ignored, which bounds the memory. */
  private static final int MAX_CHARS = 1_000_000;

  /** Far enough into a page that its menu no longer decides. */
  private static final int ENOUGH_CHARS = 20_000;

  private static final double MEDIUM_CONFIDENCE = 0.5;
  private static final double MIN_MIXED_SHARE = 0.1;

  /** A prior is a hint: a language without one is this much less likely than the least listed. */
  private static final double UNLISTED_ODDS = 1000;

  private static final int MAX_KEPT_PRIORS = 256;

  private final StringBuilder text = new StringBuilder();
  private io.wildling.LanguageDetector loaded = io.wildling.LanguageDetector.standard();
  private io.wildling.LanguageDetector detector = loaded;
  private Map<String, Float> priors = Map.of();

  /** Priors may be set for each document, but a few of them serve nearly all. */
  private final Map<Map<String, Float>, io.wildling.LanguageDetector> byPriors = new HashMap<>();

  private int nextCheck = ENOUGH_CHARS;
  private boolean enough;

  /** Makes a detector with all languages; {@link #loadModels()} is then optional. */
  public WildlingDetector() {}

  @Override
  public LanguageDetector loadModels() {
    return load(io.wildling.LanguageDetector.standard());
  }

  @Override
  public LanguageDetector loadModels(Set<String> languages) {
    return load(io.wildling.LanguageDetector.builder().languages(languages).build());
  }

  @Override
  public boolean hasModel(String language) {
    return loaded.languages().stream().anyMatch(known -> known.tag().equals(language))
        || selectsLoaded(language);
  }

  /** This builds a detector, which a plain tag does not need. */
  private boolean selectsLoaded(String language) {
    try {
      return !Collections.disjoint(
          loaded.languages(), loaded.toBuilder().languages(language).build().languages());
    } catch (IllegalArgumentException unknown) {
      return false;
    }
  }

  @Override
  public LanguageDetector setPriors(Map<String, Float> probabilities) {
    if (byPriors.size() > MAX_KEPT_PRIORS) {
      byPriors.clear();
    }
    Map<String, Float> given = Map.copyOf(probabilities);
    detector = byPriors.computeIfAbsent(given, this::checkedAndWeighed);
    priors = given;
    return this;
  }

  @Override
  public void reset() {
    text.setLength(0);
    nextCheck = ENOUGH_CHARS;
    enough = false;
  }

  @Override
  public void addText(char[] chars, int offset, int length) {
    if (text.length() < MAX_CHARS) {
      // Tika's contract puts a word break between two runs.
      text.append(chars, offset, Math.min(length, MAX_CHARS - text.length())).append(' ');
    }
  }

  @Override
  public boolean hasEnoughText() {
    if (!mixedLanguages && !enough && text.length() >= nextCheck) {
      enough = detector.detect(text).isReliable();
      nextCheck = 2 * text.length();
    }
    return (enough && !mixedLanguages) || text.length() >= MAX_CHARS;
  }

  /** With mixed languages, each that has a tenth of the text, with that share as its raw score. */
  @Override
  public List<LanguageResult> detectAll() {
    List<LanguageResult> parts = mixedLanguages ? parts() : List.of();
    if (!parts.isEmpty()) {
      return parts;
    }
    Detection best = detector.detect(text);
    return List.of(
        best.language().isEmpty() ? LanguageResult.NULL : result(best, best.confidence()));
  }

  private List<LanguageResult> parts() {
    Map<String, Double> shares = new TreeMap<>();
    Map<String, Detection> surest = new HashMap<>();
    for (Span span : detector.spans(text)) {
      if (!span.ranking().isEmpty()) {
        Detection detection = span.ranking().get(0);
        shares.merge(
            tikaName(detection), (double) (span.end() - span.start()) / text.length(), Double::sum);
        surest.merge(
            tikaName(detection), detection, (a, b) -> a.confidence() >= b.confidence() ? a : b);
      }
    }
    return surest.entrySet().stream()
        .map(entry -> result(entry.getValue(), shares.getOrDefault(entry.getKey(), 0.0)))
        .filter(
            r -> r.getRawScore() >= MIN_MIXED_SHARE && r.getConfidence() != LanguageConfidence.LOW)
        .sorted(
            Comparator.comparing(LanguageResult::getConfidence)
                .thenComparingDouble(r -> -r.getRawScore()))
        .toList();
  }

  private LanguageDetector load(io.wildling.LanguageDetector languages) {
    detector = weighed(languages, priors);
    loaded = languages;
    byPriors.clear();
    return this;
  }

  private io.wildling.LanguageDetector checkedAndWeighed(Map<String, Float> probabilities) {
    for (String language : probabilities.keySet()) {
      if (!hasModel(language)) {
        throw new IllegalArgumentException("no model is loaded for " + language);
      }
    }
    return weighed(loaded, probabilities);
  }

  private static io.wildling.LanguageDetector weighed(
      io.wildling.LanguageDetector languages, Map<String, Float> probabilities) {
    if (probabilities.isEmpty()) {
      return languages;
    }
    double least =
        probabilities.values().stream().mapToDouble(p -> p).filter(p -> p > 0).min().orElse(1);
    Map<String, Double> weights = new HashMap<>();
    probabilities.forEach(
        (language, probability) -> weights.put(language, UNLISTED_ODDS * probability / least));
    return languages.toBuilder().prior(weights).builtInPrior(false).build();
  }

  private static LanguageResult result(Detection detection, double score) {
    LanguageConfidence confidence =
        detection.isReliable()
            ? LanguageConfidence.HIGH
            : detection.confidence() >= MEDIUM_CONFIDENCE
                ? LanguageConfidence.MEDIUM
                : LanguageConfidence.LOW;
    return new Result(detection, confidence, (float) score);
  }

  /** A result that also answers to its macrolanguage, since Tika's users call Norwegian "no". */
  private static final class Result extends LanguageResult {
    private final Optional<String> macrolanguage;

    Result(Detection detection, LanguageConfidence confidence, float score) {
      super(tikaName(detection), confidence, score);
      macrolanguage = detection.language().flatMap(Language::macrolanguage);
    }

    @Override
    public boolean isLanguage(String language) {
      return super.isLanguage(language)
          || macrolanguage.filter(language::equalsIgnoreCase).isPresent();
    }
  }

  /** Tika's names have an optional country, but no script. */
  private static String tikaName(Detection detection) {
    return switch (detection.tag()) {
      case "zh" -> "zh-CN";
      case "zh-Hant" -> "zh-TW";
      default -> detection.tag().split("-", -1)[0];
    };
  }
}
