package io.wildling.internal.model;

import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.binary.BinaryWriter;
import io.wildling.internal.hash.Footprint;
import java.io.IOException;

/**
 * The weights of the logistic model of confidence, in thousandths. The compiler fits them on each
 * model's held-out lines.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Calibration(int[] weights) {
  public static final int FEATURES = 30;
  public static final double UNIT = 0.001;

  /** For a model without lines of its own; {@code eval/run typical} fits and prints them. */
  public static final Calibration TYPICAL =
      new Calibration(
          new int[] {
            1543, -682, 502, 1421, 792, 441, -527, -513, -655, 324, -2423, -3706, 4544, -1927, 5533,
            -1391, 745, -779, 710, -4, -1333, 616, -179, 378, -177, 505, -2771, -6400, -2948, 434
          });

  public double logOdds(double[] features) {
    double sum = 0;
    for (int i = 0; i < FEATURES; i++) {
      sum += weights[i] * features[i];
    }
    return sum * UNIT;
  }

  long bytes() {
    return Footprint.object(1) + Footprint.of(weights);
  }

  void write(BinaryWriter out) throws IOException {
    out.writeInts(weights);
  }

  static Calibration read(BinaryReader in) throws IOException {
    int[] weights = in.readInts();
    in.require(weights.length == FEATURES, "the calibration has the wrong number of weights");
    return new Calibration(weights);
  }
}
