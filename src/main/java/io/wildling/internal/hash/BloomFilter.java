package io.wildling.internal.hash;

import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.binary.BinaryWriter;
import java.io.IOException;

/**
 * A Bloom filter over 64-bit hashes. For n keys and a false-positive rate p it has m = -n ln p /
 * (ln 2)² bits and (m / n) ln 2 probes, made from the one hash by double hashing.
 */
final class BloomFilter implements KeyGuard {
  static final double FALSE_POSITIVE_RATE = 0.01;
  private static final double LN_2 = StrictMath.log(2);
  private static final int MAX_PROBES = 64;

  private final long[] bits;
  private final int probes;

  private BloomFilter(long[] bits, int probes) {
    this.bits = bits;
    this.probes = probes;
  }

  static BloomFilter of(long[] hashes) {
    int keys = Math.max(1, hashes.length);
    long bitCount = bitsFor(keys, FALSE_POSITIVE_RATE);
    BloomFilter filter =
        new BloomFilter(new long[(int) ((bitCount + 63) / 64)], probesFor(keys, bitCount));
    for (long hash : hashes) {
      for (int probe = 0; probe < filter.probes; probe++) {
        long bit = filter.bit(hash, probe);
        filter.bits[(int) (bit >>> 6)] |= 1L << bit;
      }
    }
    return filter;
  }

  static long bitsFor(int keys, double falsePositiveRate) {
    return (long) Math.ceil(-keys * StrictMath.log(falsePositiveRate) / (LN_2 * LN_2));
  }

  static int probesFor(int keys, long bitCount) {
    return Math.max(1, (int) Math.round(LN_2 * (double) bitCount / keys));
  }

  static BloomFilter read(BinaryReader in) throws IOException {
    BloomFilter filter = new BloomFilter(in.readLongs(), in.readInt());
    in.require(
        filter.bits.length > 0 && filter.probes > 0 && filter.probes <= MAX_PROBES,
        "a Bloom filter's size is out of range");
    return filter;
  }

  @Override
  public int rejection(int slot, long hash, char[] chars, int from, int to) {
    for (int probe = 0; probe < probes; probe++) {
      long bit = bit(hash, probe);
      if ((bits[(int) (bit >>> 6)] >>> bit & 1) == 0) {
        return -1;
      }
    }
    return 0;
  }

  @Override
  public long bytes() {
    return Footprint.object(2) + Footprint.of(bits);
  }

  @Override
  public void write(BinaryWriter out) throws IOException {
    out.writeLongs(bits);
    out.writeInt(probes);
  }

  private long bit(long hash, int probe) {
    long position = hash + probe * Long.rotateLeft(hash, 32);
    return Math.multiplyHigh(position >>> 1, 128L * bits.length);
  }
}
