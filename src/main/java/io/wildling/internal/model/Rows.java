package io.wildling.internal.model;

import io.wildling.internal.hash.Footprint;
import io.wildling.internal.io.BinaryReader;
import io.wildling.internal.io.BinaryWriter;
import java.io.IOException;
import java.util.Arrays;

/**
 * Dense rows, for grams that many languages have: a byte for each lane, and a group of eight lanes
 * to a long. Each block of 64 lanes has its own array, so the likeliest languages, which come
 * first, take one cache line a row however many others there are.
 */
public final class Rows {
  /** Added to each cost, so that it can be negative. */
  public static final int BIAS = 10 * Costs.PER_NAT;

  /** Keeps a block below half of G1's smallest region, above which it would take whole regions. */
  public static final int MAX_COMPILED = 8000;

  public static final int GROUPS_PER_BLOCK = 8;

  private static final int MAX_VALUE = 127;

  private final long[][] blocks;
  private final int groups;
  private final int count;

  /** {@code all} has the rows end to end. */
  public Rows(long[] all, int laneCount) {
    groups = groups(laneCount);
    count = all.length / groups;
    blocks = new long[(groups + GROUPS_PER_BLOCK - 1) / GROUPS_PER_BLOCK][];
    for (int block = 0; block < blocks.length; block++) {
      int width = width(block);
      blocks[block] = new long[count * width];
      for (int row = 0; row < count; row++) {
        System.arraycopy(
            all, row * groups + block * GROUPS_PER_BLOCK, blocks[block], row * width, width);
      }
    }
  }

  public static long[] pack(double[] nats) {
    long[] row = new long[groups(nats.length)];
    for (int lane = 0; lane < nats.length; lane++) {
      long steps = Math.round((nats[lane] * Costs.PER_NAT + BIAS) / Costs.PER_WEIGHT);
      row[lane / 8] |= Math.max(0, Math.min(MAX_VALUE, steps)) << (8 * (lane % 8));
    }
    return row;
  }

  /** What one more row takes. */
  public static long bytesEach(int laneCount) {
    return (long) Long.BYTES * groups(laneCount);
  }

  public long[] block(int block) {
    return blocks[block];
  }

  /** The longs that each row has in a block. */
  public int width(int block) {
    return Math.min(GROUPS_PER_BLOCK, groups - block * GROUPS_PER_BLOCK);
  }

  public int count() {
    return count;
  }

  ModelSize size() {
    long bytes = Arrays.stream(blocks).mapToLong(Footprint::of).sum();
    return new ModelSize(0, 0, Footprint.array(blocks.length, 4), bytes, Footprint.object(3));
  }

  void write(BinaryWriter out) throws IOException {
    long[] all = new long[count * groups];
    for (int i = 0; i < all.length; i++) {
      int block = i % groups / GROUPS_PER_BLOCK;
      all[i] = blocks[block][i / groups * width(block) + i % groups % GROUPS_PER_BLOCK];
    }
    out.writeLongs(all);
  }

  static Rows read(BinaryReader in, int laneCount) throws IOException {
    long[] all = in.readLongs();
    in.require(all.length % groups(laneCount) == 0, "the rows do not match their languages");
    for (int i = 0; in.isStrict() && i < all.length; i++) {
      in.require((all[i] & 0x8080_8080_8080_8080L) == 0, "a row's value is out of range");
    }
    return new Rows(all, laneCount);
  }

  private static int groups(int laneCount) {
    return Math.max(1, (laneCount + 7) / 8);
  }
}
