package io.wildling.internal.detect;

import io.wildling.internal.candidates.Hints;
import io.wildling.internal.candidates.Options;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Prior;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.TagMatcher;
import io.wildling.internal.vote.Outcome;
import io.wildling.internal.vote.Probabilities;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Estimates a batch's mix of languages by expectation maximisation (Saerens, Latinne and
 * Decaestecker 2002), as weights on the prior that a detector already has.
 */
final class Adaptation {
  /** The old prior counts as so many texts, and as this share of the batch besides. */
  private static final double PRIOR_TEXTS = 50;

  private static final double PRIOR_SHARE = 0.05;

  /** Taken off each count, or a few odd words would vote their own small language up. */
  private static final double STRAY_TEXTS = 3;

  /** A fixed number of rounds gives the same weights on every machine. */
  private static final int ROUNDS = 40;

  /** A language with smaller odds against a text's best one takes no part in that text. */
  private static final double NEGLIGIBLE_ODDS = 1e-5;

  /**
   * A text's probabilities under the old prior, for the languages where they are not negligible.
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Row(int[] places, double[] probabilities, double trust) {}

  private Adaptation() {}

  /** The detector's options, with their weights multiplied by those of the sample's mix. */
  static Options adapt(Detector detector, List<String> sample) {
    Options options = detector.options();
    List<Row> rows = new ArrayList<>();
    for (String text : sample) {
      detector
          .run((pipeline, input) -> row(pipeline.open(input).rank()), text)
          .ifPresent(rows::add);
    }
    if (rows.isEmpty()) {
      return options;
    }
    return options.withPrior(byTag(detector, fitWeights(rows, prior(detector))));
  }

  /** Empty for a text without a language. */
  private static Optional<Row> row(Probabilities ranking) {
    if (ranking.winner() == Outcome.NONE) {
      return Optional.empty();
    }
    double[] all = ranking.byPlace();
    double least = NEGLIGIBLE_ODDS * all[ranking.winner()];
    int[] places = IntStream.range(0, all.length).filter(i -> all[i] > least).toArray();
    double[] kept = Arrays.stream(places).mapToDouble(i -> all[i]).toArray();
    return Optional.of(new Row(places, kept, Arrays.stream(kept).reduce(0, Double::sum)));
  }

  /** By place: how many times as likely the rows make each language as the old prior does. */
  private static double[] fitWeights(List<Row> rows, double[] prior) {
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
    return weights;
  }

  /** The caller's weights times the fitted ones. */
  private static Map<String, Double> byTag(Detector detector, double[] weights) {
    Map<String, Double> byTag = new TreeMap<>(detector.options().prior());
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 1) {
        byTag.merge(
            ownTag(detector.matcher(), detector.model().languages().get(i), i),
            weights[i],
            (a, b) -> a * b);
      }
    }
    // Three digits can be typed, and give the same detector again.
    byTag.replaceAll(
        (tag, weight) ->
            BigDecimal.valueOf(Math.min(1e300, weight)).round(new MathContext(3)).doubleValue());
    return byTag;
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
  private static double[] prior(Detector detector) {
    Model model = detector.model();
    Options options = detector.options();
    double[] prior = options.weights(model.languages());
    double strength =
        options.priorStrength(
            (int) Arrays.stream(prior).filter(w -> w > 0).count(), Tuning.DEFAULT);
    double heaviest = Arrays.stream(prior).max().orElse(1);
    Prior builtIn = new Prior(model.languages(), Tuning.DEFAULT);
    Arrays.setAll(prior, i -> prior[i] / heaviest * StrictMath.exp(strength * builtIn.log(i)));
    detector.hinted().stream()
        .mapToInt(Hints.Target::place)
        .distinct()
        .forEach(place -> prior[place] *= Parameter.HINT_WEIGHT.value);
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
