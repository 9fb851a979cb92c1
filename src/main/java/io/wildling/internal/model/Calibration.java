package io.wildling.internal.model;

import io.wildling.internal.hash.Footprint;
import io.wildling.internal.io.BinaryReader;
import io.wildling.internal.io.BinaryWriter;
import java.io.IOException;

/**
 * Turns differences in cost into honest probabilities. Words are not independent, so costs are
 * divided by a temperature, one for each length of text on each path; and a ceiling stands for the
 * answers that are wrong however clear the text seems.
 */
public final class Calibration {
  private static final int LENGTHS = 6;
  public static final int BINS = 2 * LENGTHS;

  /** Temperatures are in hundredths. */
  public static final int MIN_TEMPERATURE = 60;

  public static final int MAX_TEMPERATURE = 1200;
  private static final int MILLION = 1_000_000;

  private final int[] temperatures;
  private final int ceilingPerMillion;

  public Calibration(int[] temperatures, double ceiling) {
    this.temperatures = temperatures;
    this.ceilingPerMillion = (int) Math.round(ceiling * MILLION);
  }

  /** For a model with too little held-back text: cautious values that rise with the length. */
  public static Calibration typical() {
    return new Calibration(
        new int[] {120, 150, 180, 220, 280, 350, 200, 200, 200, 220, 250, 300}, 0.999);
  }

  /** Lengths of 1, 2, 3-4, 5-8, 9-16 and more words; the quick path's bins come second. */
  public static int bin(boolean quick, long words) {
    int length = Math.min(LENGTHS - 1, Long.SIZE - Long.numberOfLeadingZeros(words - 1));
    return quick ? LENGTHS + length : length;
  }

  public int temperature(int bin) {
    return temperatures[bin];
  }

  public double ceiling() {
    return (double) ceilingPerMillion / MILLION;
  }

  long bytes() {
    return Footprint.object(2) + Footprint.of(temperatures);
  }

  void write(BinaryWriter out) throws IOException {
    out.writeInts(temperatures);
    out.writeInt(ceilingPerMillion);
  }

  static Calibration read(BinaryReader in) throws IOException {
    int[] temperatures = in.readInts();
    int ceiling = in.readInt();
    boolean sound = temperatures.length == BINS && ceiling > 0 && ceiling <= MILLION;
    for (int temperature : temperatures) {
      sound &= temperature >= MIN_TEMPERATURE && temperature <= MAX_TEMPERATURE;
    }
    in.require(sound, "the calibration is out of range");
    return new Calibration(temperatures, (double) ceiling / MILLION);
  }
}
