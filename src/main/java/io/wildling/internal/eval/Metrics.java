package io.wildling.internal.eval;

import io.wildling.internal.tag.Subtags;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Tallies answers against right tags. Script subtags are ignored; all shares are from 0 to 1. */
public final class Metrics {
  private static final int CONFIDENCE_BINS = 10;
  private static final int[] LENGTH_LIMITS = {10, 20, 40, 80, 160, Integer.MAX_VALUE};
  private static final int EXAMPLES = 3;
  private static final int EXAMPLE_CHARS = 200;

  /**
   * One test language.
   *
   * @param known whether the model could answer it
   * @param reliable the share of its texts that got a reliable answer, right or wrong
   */
  public record LanguageScore(
      String tag, boolean known, int texts, double precision, double recall, double reliable) {
    public double f1() {
      return precision + recall == 0 ? 0 : 2 * precision * recall / (precision + recall);
    }
  }

  /** Texts of one language that were given another; {@code share} is of the former's texts. */
  public record Confusion(
      String tag, String answer, int texts, double share, List<String> examples) {}

  /** The texts in one range of length or of confidence. */
  public record Bin(String range, int texts, double accuracy, double confidence) {}

  private static final class Tally {
    int texts;
    int right;
    int reliable;
    double confidence;
    final List<String> examples = new ArrayList<>();

    void add(boolean isRight, double answerConfidence) {
      texts++;
      right += isRight ? 1 : 0;
      reliable += answerConfidence >= Thresholds.RELIABLE_PERCENT / 100.0 ? 1 : 0;
      confidence += answerConfidence;
    }

    double accuracy() {
      return texts == 0 ? 0 : (double) right / texts;
    }

    double reliableShare() {
      return (double) reliable / texts;
    }

    Bin bin(String range) {
      return new Bin(range, texts, accuracy(), confidence / texts);
    }
  }

  private final Map<String, Tally> byTag = new TreeMap<>();
  private final Map<String, Tally> byAnswer = new HashMap<>();
  private final Map<String, Map<String, Tally>> mistakes = new TreeMap<>();
  private final Map<Integer, Tally> byLength = new TreeMap<>();
  private final Map<Integer, Tally> byConfidence = new TreeMap<>();
  private final Map<String, String> keys = new HashMap<>();
  private final Tally ofMissing = new Tally();
  private final Thresholds thresholds = new Thresholds();
  private final List<String> missing;

  /** {@code missing} are the test tags that the model cannot answer. */
  public Metrics(List<String> missing) {
    this.missing = List.copyOf(missing);
  }

  public void add(String tag, String answer, double confidence, String text) {
    boolean right = key(tag).equals(key(answer));
    tally(byTag, tag).add(right, confidence);
    tally(byAnswer, key(answer)).add(right, confidence);
    tally(byLength, lengthBin(text)).add(right, confidence);
    // "und" comes with confidence 0, which promises nothing about und being the right answer.
    if (!right || confidence > 0) {
      tally(byConfidence, Math.min(CONFIDENCE_BINS - 1, (int) (confidence * CONFIDENCE_BINS)))
          .add(right, confidence);
    }
    thresholds.add(confidence, right);
    if (missing.contains(tag)) {
      ofMissing.add(right, confidence);
    }
    if (!right) {
      Tally confusion = tally(mistakes.computeIfAbsent(tag, absent -> new TreeMap<>()), answer);
      confusion.add(false, confidence);
      if (confusion.examples.size() < EXAMPLES) {
        confusion.examples.add(shortened(text));
      }
    }
  }

  public int texts() {
    return byTag.values().stream().mapToInt(tally -> tally.texts).sum();
  }

  public List<String> missing() {
    return missing;
  }

  /** The mean of the languages' accuracies. */
  public double accuracy() {
    return meanRecall(languages().stream());
  }

  /** The same without the languages that the model lacks. */
  public double accuracyOnKnown() {
    return meanRecall(languages().stream().filter(LanguageScore::known));
  }

  public boolean hasKnownLanguage() {
    return !missing.containsAll(byTag.keySet());
  }

  /** The share of all texts whose answer is right and reliable. */
  public double rightAndReliable() {
    Thresholds.Outcome reliable = thresholds.at(Thresholds.RELIABLE_PERCENT);
    return (double) (reliable.answered() - reliable.wrong()) / Math.max(1, texts());
  }

  public double wrongYetReliable() {
    return (double) thresholds.at(Thresholds.RELIABLE_PERCENT).wrong() / Math.max(1, texts());
  }

  /** The share of the texts in missing languages that got a reliable answer; NaN without any. */
  public double unknownYetReliable() {
    return ofMissing.reliableShare();
  }

  public Thresholds thresholds() {
    return thresholds;
  }

  public double macroF1() {
    return languages().stream().mapToDouble(LanguageScore::f1).average().orElse(0);
  }

  /** The gap between confidence and accuracy, averaged over ten bins by their sizes. */
  public double calibrationError() {
    double gaps =
        byConfidence.values().stream().mapToDouble(t -> Math.abs(t.confidence - t.right)).sum();
    return gaps / Math.max(1, byConfidence.values().stream().mapToInt(t -> t.texts).sum());
  }

  public List<LanguageScore> languages() {
    List<LanguageScore> scores = new ArrayList<>();
    byTag.forEach(
        (tag, tally) ->
            scores.add(
                new LanguageScore(
                    tag,
                    !missing.contains(tag),
                    tally.texts,
                    byAnswer.getOrDefault(key(tag), new Tally()).accuracy(),
                    tally.accuracy(),
                    tally.reliableShare())));
    return scores;
  }

  /** The worst first. */
  public List<Confusion> confusions() {
    return worstFirst(mistakes.keySet().stream().flatMap(this::confusionsOf));
  }

  /** The same without the languages that the model lacks, whose every text is a confusion. */
  public List<Confusion> confusionsOfKnown() {
    return confusions().stream().filter(confusion -> !missing.contains(confusion.tag)).toList();
  }

  /** The wrong answer that a language's texts got most often. */
  public Optional<Confusion> worstConfusion(String tag) {
    return worstFirst(confusionsOf(tag)).stream().findFirst();
  }

  /** By length in characters. */
  public List<Bin> lengths() {
    List<Bin> bins = new ArrayList<>();
    byLength.forEach(
        (bin, tally) -> {
          int from = bin == 0 ? 1 : LENGTH_LIMITS[bin - 1] + 1;
          boolean last = bin == LENGTH_LIMITS.length - 1;
          bins.add(tally.bin(last ? from + " or more" : from + " to " + LENGTH_LIMITS[bin]));
        });
    return bins;
  }

  public List<Bin> calibration() {
    List<Bin> bins = new ArrayList<>();
    byConfidence.forEach(
        (bin, tally) -> bins.add(tally.bin(10 * bin + " to " + 10 * (bin + 1) + "%")));
    return bins;
  }

  private Stream<Confusion> confusionsOf(String tag) {
    return mistakes.getOrDefault(tag, Map.of()).entrySet().stream()
        .map(
            answer -> {
              Tally wrong = answer.getValue();
              double share = (double) wrong.texts / tally(byTag, tag).texts;
              return new Confusion(tag, answer.getKey(), wrong.texts, share, wrong.examples);
            });
  }

  private static List<Confusion> worstFirst(Stream<Confusion> confusions) {
    return confusions.sorted(Comparator.comparingDouble(Confusion::share).reversed()).toList();
  }

  private static int lengthBin(String text) {
    int length = text.codePointCount(0, text.length());
    int bin = 0;
    while (length > LENGTH_LIMITS[bin]) {
      bin++;
    }
    return bin;
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= EXAMPLE_CHARS
        ? text
        : text.substring(0, text.offsetByCodePoints(0, EXAMPLE_CHARS)) + "…";
  }

  private String key(String tag) {
    return keys.computeIfAbsent(tag, Subtags::withoutScript);
  }

  private static double meanRecall(Stream<LanguageScore> languages) {
    return languages.mapToDouble(LanguageScore::recall).average().orElse(0);
  }

  private static <K> Tally tally(Map<K, Tally> tallies, K key) {
    return tallies.computeIfAbsent(key, absent -> new Tally());
  }
}
