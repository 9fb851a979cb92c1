package io.wildling.internal.model;

import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.binary.BinaryWriter;
import io.wildling.internal.hash.Footprint;
import java.io.IOException;
import java.util.Arrays;

/**
 * Dense rows, for grams that many of a script's languages have. Grams with equal rows share one. A
 * language's byte counts the {@link Nats#STEP}s by which its log-probability is below {@link #TOP},
 * and eight bytes make a long.
 */
public final class Rows {
  /** Above 0, since a row takes back the back-off that the character before it paid. */
  static final int TOP = 10 * Nats.ONE;

  private static final int MAX_STEPS = 127;

  private final long[][] rows;

  public Rows(long[][] rows) {
    this.rows = rows;
  }

  public static long[] pack(double[] logProbabilities) {
    long[] row = new long[width(logProbabilities.length)];
    for (int i = 0; i < logProbabilities.length; i++) {
      long steps = Math.round((TOP - logProbabilities[i] * Nats.ONE) / Nats.STEP);
      row[i / 8] |= Math.max(0, Math.min(MAX_STEPS, steps)) << (8 * (i % 8));
    }
    return row;
  }

  /** The most that so many grams' own rows can take. */
  public static double bytesAtMost(int grams, int languages) {
    double possibleRows = StrictMath.pow(MAX_STEPS + 1, languages);
    double rows = Math.min(grams, possibleRows);
    return rows * (double) (Footprint.array(width(languages), Long.BYTES) + Integer.BYTES);
  }

  public long[] get(int row) {
    return rows[row];
  }

  /** The number of longs in each row. There must be a row. */
  int longsPerRow() {
    return rows[0].length;
  }

  public int count() {
    return rows.length;
  }

  ModelSize size() {
    long bytes = Arrays.stream(rows).mapToLong(Footprint::of).sum();
    return new ModelSize(0, 0, Footprint.array(rows.length, 4), bytes, Footprint.object(1));
  }

  void write(BinaryWriter out) throws IOException {
    out.writeLongs(Arrays.stream(rows).flatMapToLong(Arrays::stream).toArray());
  }

  static Rows read(BinaryReader in, int languages) throws IOException {
    long[] all = in.readLongs();
    int width = width(languages);
    in.require(all.length % width == 0, "the rows do not match their languages");
    for (int i = 0; in.isStrict() && i < all.length; i++) {
      in.require((all[i] & 0x8080_8080_8080_8080L) == 0, "a row's value is out of range");
    }
    long[][] rows = new long[all.length / width][];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = Arrays.copyOfRange(all, row * width, (row + 1) * width);
    }
    return new Rows(rows);
  }

  private static int width(int languages) {
    return Math.max(1, (languages + 7) / 8);
  }
}
