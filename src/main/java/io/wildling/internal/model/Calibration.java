package io.wildling.internal.model;

import io.wildling.internal.hash.Footprint;
import io.wildling.internal.io.BinaryReader;
import io.wildling.internal.io.BinaryWriter;
import java.io.IOException;
import java.util.Arrays;

/**
 * What turns costs into honest probabilities, for each {@link Pass}. Words are not independent, so
 * costs are divided by a temperature for the text's length. The fit weights are a logistic
 * regression for whether the text is in any of the model's languages. The ceiling allows for
 * answers that are wrong however clear the text seems.
 */
public final class Calibration {
  private static final int LENGTHS = 6;
  public static final int PASSES = 3;
  public static final int BINS = PASSES * LENGTHS;

  /** The number of fit weights of each pass. */
  public static final int FEATURES = 22;

  /** Temperatures are in hundredths. */
  public static final int MIN_TEMPERATURE = 60;

  public static final int MAX_TEMPERATURE = 1200;

  private static final int MILLION = 1_000_000;
  private static final double WEIGHT_UNIT = 0.001;

  // What "eval/run tune SETS --typical" prints.
  private static final int[] TYPICAL_TEMPERATURES = {
    148, 118, 118, 148, 235, 598, 132, 105, 118, 148, 250, 300, 200, 200, 200, 132, 200, 200
  };
  private static final int[] TYPICAL_WEIGHTS = {
    -2065, -292, 1443, 1994, -27, 789, 225, -316, -2617, -47, 1898, 1420, 470, -1499, 738, -1279,
    -2160, 112, -2390, 1429, -773, -840, 1345, -238, 193, -337, -1068, 0, -217, -1230, -3970, 479,
    2332, -1098, 253, -624, 516, -3068, 0, 426, -1272, 874, 1203, 803, 434, 268, -75, 218, -72, 0,
    530, -82, -1265, 1900, -188, 34, 47, -375, -901, -454, 0, 1790, -1292, -3965, 5369, -98
  };

  private final int[] temperatures;
  private final int ceilingPerMillion;
  private final int[] weights;

  public Calibration(int[] temperatures, double ceiling, double[] fitWeights) {
    this(
        temperatures,
        (int) Math.round(ceiling * MILLION),
        Arrays.stream(fitWeights)
            .mapToInt(weight -> (int) Math.round(weight / WEIGHT_UNIT))
            .toArray());
  }

  private Calibration(int[] temperatures, int ceilingPerMillion, int[] weights) {
    this.temperatures = temperatures;
    this.ceilingPerMillion = ceilingPerMillion;
    this.weights = weights;
  }

  /** For a model that cannot be calibrated on lines of its own. */
  public static Calibration typical() {
    return new Calibration(TYPICAL_TEMPERATURES, MILLION - 1000, TYPICAL_WEIGHTS);
  }

  /** Lengths of 1, 2, 3-4, 5-8, 9-16 and more words, for each pass. */
  public static int bin(Pass pass, int words) {
    int length = Math.min(LENGTHS - 1, Integer.SIZE - Integer.numberOfLeadingZeros(words - 1));
    return pass.index * LENGTHS + length;
  }

  public int temperature(int bin) {
    return temperatures[bin];
  }

  public double ceiling() {
    return (double) ceilingPerMillion / MILLION;
  }

  public double fitWeight(Pass pass, int feature) {
    return weights[pass.index * FEATURES + feature] * WEIGHT_UNIT;
  }

  @Override
  public String toString() {
    return "temperatures "
        + Arrays.toString(temperatures)
        + "\nceiling "
        + ceiling()
        + "\nweights "
        + Arrays.toString(weights);
  }

  long bytes() {
    return Footprint.object(3) + Footprint.of(temperatures) + Footprint.of(weights);
  }

  void write(BinaryWriter out) throws IOException {
    out.writeInts(temperatures);
    out.writeInt(ceilingPerMillion);
    out.writeInts(weights);
  }

  static Calibration read(BinaryReader in, int version) throws IOException {
    int[] temperatures = in.readInts();
    int ceiling = in.readInt();
    if (version == 1) {
      // Its temperatures were for another scorer.
      return typical();
    }
    int[] weights = in.readInts();
    boolean sound =
        temperatures.length == BINS
            && ceiling > 0
            && ceiling <= MILLION
            && weights.length == PASSES * FEATURES;
    for (int temperature : temperatures) {
      sound &= temperature >= MIN_TEMPERATURE && temperature <= MAX_TEMPERATURE;
    }
    in.require(sound, "the calibration is out of range");
    return new Calibration(temperatures, ceiling, weights);
  }
}
