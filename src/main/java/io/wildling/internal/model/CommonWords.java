package io.wildling.internal.model;

import io.wildling.internal.hash.Footprint;
import io.wildling.internal.hash.JenkinsHash;
import io.wildling.internal.hash.PerfectHash;
import io.wildling.internal.io.BinaryReader;
import io.wildling.internal.io.BinaryWriter;
import java.io.IOException;

/**
 * A script's commonest words, each with its four likeliest languages and their lead over the fifth.
 * It is a const-table with one long for each key, small enough to stay near the processor.
 *
 * <pre>
 * fingerprint:12 then four times lane:9 gain:4, the likeliest lowest
 * </pre>
 */
public final class CommonWords {
  public static final int LANES = 4;
  public static final int BITS_PER_LANE = 13;
  public static final int MAX_GAIN = 15;

  /** A gain counts in steps of so many cost units. */
  public static final int PER_GAIN = Costs.PER_NAT / 2;

  private static final int FINGERPRINT_SHIFT = LANES * BITS_PER_LANE;

  private static final long EACH_PART =
      ((1L << FINGERPRINT_SHIFT) - 1) / ((1 << BITS_PER_LANE) - 1);

  private final int seed;
  private final PerfectHash hash;
  private final long[] entries;

  public CommonWords(int seed, PerfectHash hash, long[] entries) {
    this.seed = seed;
    this.hash = hash;
    this.entries = entries;
  }

  public static long fingerprint(long keyHash) {
    return keyHash << FINGERPRINT_SHIFT;
  }

  /** The part of an entry for the language that is so many places behind the likeliest. */
  public static long part(int place, int lane, int gain) {
    return (long) (lane << 4 | gain) << (place * BITS_PER_LANE);
  }

  /** Of the lowest part. */
  public static int lane(long entry) {
    return (int) entry >>> 4 & (Postings.MAX_LANES - 1);
  }

  public static int gain(long entry) {
    return (int) entry & MAX_GAIN;
  }

  public boolean isEmpty() {
    return entries.length == 0;
  }

  public long hash(char[] letters, int from, int to) {
    return JenkinsHash.hash(letters, from, to, seed);
  }

  /** The first half of a look-up, which waits for no memory. */
  public long edge(long keyHash) {
    return hash.edge(keyHash);
  }

  /** Turns edges into entries, or 0. Each step runs over all keys, so cache misses overlap. */
  public void find(long[] keyHashes, int count, long[] found) {

    for (int i = 0; i < count; i++) {

      found[i] = Math.max(0, hash.slotOfEdge(found[i]));
    }
    for (int i = 0; i < count; i++) {
      long entry = entries[(int) found[i]];
      found[i] = entry & (((entry ^ fingerprint(keyHashes[i])) >>> FINGERPRINT_SHIFT) - 1) >> 63;
    }
  }

  /** All ones if the entry gives the lane a gain, otherwise 0. */
  public static int listsMask(long entry, int lane) {
    // In all four parts at once: adding 511 sets bit 9 unless the value is 0.
    long parts = entry ^ (lane << 4) * EACH_PART;
    long otherLane = (parts >>> 4 & 511 * EACH_PART) + 511 * EACH_PART;
    long someGain = (parts & MAX_GAIN * EACH_PART) + 511 * EACH_PART;
    return (int) (-(someGain & ~otherLane & 512 * EACH_PART) >> 63);
  }

  public ModelSize size() {
    return new ModelSize(hash.bytes(), 0, 0, Footprint.of(entries), Footprint.object(3));
  }

  void write(BinaryWriter out) throws IOException {
    out.writeInt(seed);
    hash.write(out);
    out.writeLongs(entries);
  }

  public static CommonWords empty() {
    return new CommonWords(0, PerfectHash.empty(), new long[0]);
  }

  static CommonWords read(BinaryReader in, int lanes) throws IOException {
    CommonWords table = new CommonWords(in.readInt(), PerfectHash.read(in), in.readLongs());
    boolean sound = table.entries.length == table.hash.size();
    for (int i = 0; in.isStrict() && i < LANES * table.entries.length; i++) {
      sound &= lane(table.entries[i / LANES] >>> (i % LANES * BITS_PER_LANE)) < lanes;
    }
    in.require(sound, "the common words are out of range");
    return table;
  }
}
