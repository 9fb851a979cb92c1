package io.wildling.internal.model;

import io.wildling.internal.hash.Footprint;
import io.wildling.internal.io.BinaryReader;
import io.wildling.internal.io.BinaryWriter;
import java.io.IOException;
import java.util.Arrays;

/**
 * Dense rows, for keys that many languages have: a byte for each lane, eight to a long. A byte
 * holds 7 bits, so that two rows can be added before they are unpacked.
 */
public final class Rows {
  /** Added to each cost, so that it can be negative. */
  public static final int BIAS = 10 * Costs.PER_NAT;

  private static final int MAX_VALUE = 127;

  private final long[][] rows;

  public Rows(long[][] rows) {
    this.rows = rows;
  }

  public static long[] pack(double[] nats) {
    long[] row = new long[length(nats.length)];
    for (int lane = 0; lane < nats.length; lane++) {
      long steps = Math.round((nats[lane] * Costs.PER_NAT + BIAS) / Costs.PER_WEIGHT);
      row[lane / 8] |= Math.max(0, Math.min(MAX_VALUE, steps)) << (8 * (lane % 8));
    }
    return row;
  }

  /** What one more row takes. */
  public static long bytesEach(int laneCount) {
    return 4 + Footprint.array(length(laneCount), Long.BYTES);
  }

  public long[] get(int row) {
    return rows[row];
  }

  public int count() {
    return rows.length;
  }

  ModelSize size() {
    long bytes = rows.length == 0 ? 0 : rows.length * Footprint.of(rows[0]);
    return new ModelSize(0, 0, Footprint.array(rows.length, 4), bytes, Footprint.object(1));
  }

  void write(BinaryWriter out) throws IOException {
    out.writeLongs(Arrays.stream(rows).flatMapToLong(Arrays::stream).toArray());
  }

  static Rows read(BinaryReader in, int laneCount) throws IOException {
    long[] all = in.readLongs();
    int length = length(laneCount);
    in.require(all.length % length == 0, "the rows do not match their languages");
    long[][] rows = new long[all.length / length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Arrays.copyOfRange(all, i * length, (i + 1) * length);
    }
    return new Rows(rows);
  }

  private static int length(int laneCount) {
    return (laneCount + 7) / 8;
  }
}
