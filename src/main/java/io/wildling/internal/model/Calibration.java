package io.wildling.internal.model;

import static io.wildling.internal.model.Feature.COMMONNESS_ABOVE_TYPICAL;
import static io.wildling.internal.model.Feature.COMMONNESS_ELSEWHERE;
import static io.wildling.internal.model.Feature.INTERCEPT;
import static io.wildling.internal.model.Feature.LOG_PRIOR;
import static io.wildling.internal.model.Feature.LONE_LETTER_SHARE;
import static io.wildling.internal.model.Feature.MARGIN;
import static io.wildling.internal.model.Feature.MARGIN_PER_WORD;
import static io.wildling.internal.model.Feature.PHRASE_LENGTH;
import static io.wildling.internal.model.Feature.PHRASE_ODDNESS;
import static io.wildling.internal.model.Feature.PRIOR_TIMES_UNLISTED;
import static io.wildling.internal.model.Feature.REPETITION;
import static io.wildling.internal.model.Feature.SHORT_UNLISTED_SHARE;
import static io.wildling.internal.model.Feature.SPELLING_ODDNESS;
import static io.wildling.internal.model.Feature.TYPICAL_COMMONNESS;
import static io.wildling.internal.model.Feature.TYPICAL_TIMES_UNLISTED;
import static io.wildling.internal.model.Feature.UNLISTED_CHARACTER_SHARE;
import static io.wildling.internal.model.Feature.UNLISTED_SHARE;

import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.binary.BinaryWriter;
import io.wildling.internal.hash.Footprint;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;

/**
 * The weights of the logistic model of trust: the probability that a sentence's scores can be
 * believed. The compiler fits them on each model's held-out lines.
 *
 * <p>Each {@link Feature} has two terms: its value alone, and its value times the sentence's
 * length, since the same oddness says more in a long sentence. Arrays of terms live only in memory.
 */
@SuppressWarnings("EnumOrdinal") // Files hold labels, never ordinals.
public final class Calibration {
  private static final int FEATURES = Feature.values().length;

  /** The length of an array of terms. */
  public static final int TERMS = 2 * FEATURES;

  /** Weights are whole thousandths, so that they are the same on every machine. */
  private static final double UNIT = 0.001;

  static final Calibration ZERO = new Calibration(new int[TERMS]);

  /** For a model without lines of its own; {@code eval/run typical} fits and prints them. */
  public static final Calibration TYPICAL =
      ZERO.with(INTERCEPT, 2050, -1657)
          .with(COMMONNESS_ABOVE_TYPICAL, -962, 1018)
          .with(COMMONNESS_ELSEWHERE, 210, -551)
          .with(UNLISTED_SHARE, 1688, 343)
          .with(SHORT_UNLISTED_SHARE, 1092, -247)
          .with(SPELLING_ODDNESS, 551, -1578)
          .with(TYPICAL_COMMONNESS, -662, 747)
          .with(TYPICAL_TIMES_UNLISTED, -766, 83)
          .with(LOG_PRIOR, -517, 293)
          .with(PRIOR_TIMES_UNLISTED, 116, 32)
          .with(MARGIN_PER_WORD, -3518, 1260)
          .with(REPETITION, -5087, -2754)
          .with(LONE_LETTER_SHARE, 6901, -8667)
          .with(UNLISTED_CHARACTER_SHARE, -3593, -5625)
          .with(MARGIN, 6296, -340)
          .with(PHRASE_LENGTH, 492, 789)
          .with(PHRASE_ODDNESS, -848, 300);

  private final int[] weights;

  private Calibration(int[] weights) {
    this.weights = weights;
  }

  /** Takes a weight for each term, as a regression gives them. */
  public static Calibration of(double[] weights) {
    int[] rounded = new int[TERMS];
    for (int term = 0; term < TERMS; term++) {
      rounded[term] = (int) Math.round(weights[term] / UNIT);
    }
    return new Calibration(rounded);
  }

  /** Where an array of terms has the feature's value. */
  public static int alone(Feature feature) {
    return feature.ordinal();
  }

  /** Where it has that value times the sentence's length. */
  public static int timesLength(Feature feature) {
    return FEATURES + feature.ordinal();
  }

  /** Completes an array of terms in which each feature's value is set. */
  public static void addLength(double[] terms, double length) {
    for (int feature = 0; feature < FEATURES; feature++) {
      terms[FEATURES + feature] = terms[feature] * length;
    }
  }

  /** The weight of each term. */
  public double[] weights() {
    double[] scaled = new double[TERMS];
    for (int term = 0; term < TERMS; term++) {
      scaled[term] = weights[term] * UNIT;
    }
    return scaled;
  }

  public double logOdds(double[] terms) {
    double sum = 0;
    for (int term = 0; term < TERMS; term++) {
      sum += weights[term] * terms[term];
    }
    return sum * UNIT;
  }

  /** The weights as {@link #TYPICAL} is written. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Feature feature : Feature.values()) {
      text.append(
          String.format(
              Locale.ROOT,
              ".with(%s, %d, %d)%n",
              feature,
              weights[alone(feature)],
              weights[timesLength(feature)]));
    }
    return text.toString();
  }

  /** A copy with one feature's weights replaced, in thousandths. */
  Calibration with(Feature feature, int weightAlone, int weightTimesLength) {
    int[] changed = weights.clone();
    changed[alone(feature)] = weightAlone;
    changed[timesLength(feature)] = weightTimesLength;
    return new Calibration(changed);
  }

  long bytes() {
    return Footprint.object(1) + Footprint.of(weights);
  }

  void write(BinaryWriter out) throws IOException {
    out.writeInt(FEATURES);
    for (Feature feature : Feature.values()) {
      out.writeString(feature.label());
      out.writeInt(weights[alone(feature)]);
      out.writeInt(weights[timesLength(feature)]);
    }
  }

  /** A feature that the model was fitted without has no weight. */
  static Calibration read(BinaryReader in) throws IOException {
    Calibration calibration = ZERO;
    for (int left = in.readCount(3 * Integer.BYTES); left > 0; left--) {
      Optional<Feature> feature = Feature.of(in.readString());
      in.require(feature.isPresent(), "the calibration has an unknown feature");
      calibration = calibration.with(feature.get(), in.readInt(), in.readInt());
    }
    return calibration;
  }
}
