package io.wildling.internal.score;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Prior;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.TagMatcher;
import io.wildling.internal.text.NewMessage;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Estimates a batch's mix of languages by expectation maximisation (Saerens, Latinne and
 * Decaestecker 2002), as weights on the prior that a detector already has.
 */
public final class Adaptation {
  /** The old prior counts as so many texts, and as this share of the batch besides. */
  private static final double PRIOR_TEXTS = 50;

  private static final double PRIOR_SHARE = 0.05;

  /** Taken off each count, or a few odd words would vote their own small language up. */
  private static final double STRAY_TEXTS = 3;

  private static final int ROUNDS = 40;

  /**
   * A text's probabilities under the old prior, for the languages where they are not negligible.
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Row(int[] places, double[] probabilities, double trust) {}

  private Adaptation() {}

  /** The options with their weights multiplied by those of the sample's mix. */
  public static Options adapt(Model model, Options options, List<String> sample) {
    Candidates candidates = new Candidates(model, options, Tuning.DEFAULT);
    Scorer scorer = new Scorer(model, candidates, Tuning.DEFAULT).use(candidates, true);
    List<Row> rows = new ArrayList<>();
    for (String text : sample) {
      scorer.score(options.skipsQuoted() ? NewMessage.of(text) : text);
      double[] all = scorer.probabilities();
      int[] places =
          IntStream.range(0, all.length).filter(i -> all[i] > 1e-5 * scorer.confidence()).toArray();
      double[] kept = Arrays.stream(places).mapToDouble(i -> all[i]).toArray();
      if (scorer.language() >= 0) {
        rows.add(new Row(places, kept, Arrays.stream(kept).reduce(0, Double::sum)));
      }
    }
    double[] prior = prior(model, options);
    double priorTexts = PRIOR_TEXTS + PRIOR_SHARE * rows.size();
    double[] weights = new double[prior.length];
    Arrays.fill(weights, 1);
    for (int round = 0; round < ROUNDS; round++) {
      double[] counts = expectedCounts(rows, weights);
      for (int i = 0; i < weights.length; i++) {
        weights[i] =
            prior[i] == 0 ? 1 : 1 + Math.max(0, counts[i] - STRAY_TEXTS) / (priorTexts * prior[i]);
      }
    }
    Map<String, Double> byTag = new TreeMap<>(options.prior());
    TagMatcher matcher = new TagMatcher(model.languages());
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 1) {
        byTag.merge(ownTag(matcher, model.languages().get(i), i), weights[i], (a, b) -> a * b);
      }
    }
    // Three digits can be typed, and give the same detector again.
    byTag.replaceAll(
        (tag, weight) ->
            BigDecimal.valueOf(Math.min(1e300, weight)).round(new MathContext(3)).doubleValue());
    return rows.isEmpty() ? options : options.withPrior(byTag);
  }

  private static double[] expectedCounts(List<Row> rows, double[] weights) {
    double[] counts = new double[weights.length];
    for (Row row : rows) {
      double sum = Double.MIN_NORMAL;
      for (int n = 0; n < row.places.length; n++) {
        sum += weights[row.places[n]] * row.probabilities[n];
      }
      for (int n = 0; n < row.places.length; n++) {
        counts[row.places[n]] += row.trust * weights[row.places[n]] * row.probabilities[n] / sum;
      }
    }
    return counts;
  }

  /** Each language's probability before any text, under these options. */
  private static double[] prior(Model model, Options options) {
    double[] prior = options.weights(model.languages());
    double strength =
        options.priorStrength(
            (int) Arrays.stream(prior).filter(w -> w > 0).count(), Tuning.DEFAULT);
    double heaviest = Arrays.stream(prior).max().orElse(1);
    Prior builtIn = new Prior(model.languages(), Tuning.DEFAULT);
    Arrays.setAll(prior, i -> prior[i] / heaviest * StrictMath.exp(strength * builtIn.log(i)));
    double sum = Arrays.stream(prior).reduce(0, Double::sum);
    return Arrays.stream(prior).map(p -> p / sum).toArray();
  }

  /** A bare tag would weigh all of a language's scripts. */
  private static String ownTag(TagMatcher matcher, LanguageInfo language, int place) {
    String withScript = language.tag() + "-" + language.script();
    return matcher.withoutOptIn(matcher.find(language.tag())).length > 1
            && Arrays.equals(matcher.find(withScript), new int[] {place})
        ? withScript
        : language.tag();
  }
}
