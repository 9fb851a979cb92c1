package io.wildling.internal.hash;

import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.binary.BinaryWriter;
import java.io.IOException;

/**
 * A minimal perfect hash (Czech, Havas and Majewski, in buckets): maps n distinct 64-bit hashes one
 * to one onto 0 to n - 1, in 2.05 bytes a key. Any other hash gets an arbitrary slot, or -1.
 *
 * <p>A bucket of n keys owns 2n one-byte labels. Under the bucket's seed a key picks one label in
 * each half, and their sum modulo n is its place in the bucket.
 */
public final class PerfectHash {
  static final int MAX_BUCKET_KEYS = 256;

  /** With this mean a bucket overflows about once in three billion. */
  static final int MEAN_BUCKET_KEYS = 170;

  /** Each bucket's first slot and seed, then the number of keys. */
  private final int[] buckets;

  private final byte[] labels;

  PerfectHash(int[] buckets, byte[] labels) {
    this.buckets = buckets;
    this.labels = labels;
  }

  public static PerfectHash empty() {
    return new PerfectHash(new int[3], new byte[0]);
  }

  public int slot(long hash) {
    return slotOfEdge(edge(hash));
  }

  /**
   * The first half of a look-up, which reads no label: the bucket's first slot, its size and the
   * key's two vertices, in one long. A batch does this half for all its keys first.
   */
  public long edge(long hash) {
    return edge(buckets, hash);
  }

  static long edge(int[] buckets, long hash) {
    int at = 2 * bucket(hash, buckets.length >>> 1);
    int first = buckets[at];
    int keys = buckets[at + 2] - first;
    long mixed = mix(hash, buckets[at + 1]);
    return (long) first << 32
        | keys << 20
        | leftVertex(mixed, keys) << 10
        | rightVertex(mixed, keys);
  }

  /**
   * Within a few places of a key's slot, so that its value can be fetched along with its labels.
   */
  public static int nearSlot(long edge) {
    return firstSlot(edge) + left(edge);
  }

  /** The second half. */
  public int slotOfEdge(long edge) {
    if (keys(edge) == 0) {
      return -1; // It has no labels to read.
    }
    int first = 2 * firstSlot(edge);
    return slot(edge, (labels[first + left(edge)] & 0xFF) + (labels[first + right(edge)] & 0xFF));
  }

  static int firstSlot(long edge) {
    return (int) (edge >>> 32);
  }

  static int keys(long edge) {
    return (int) edge >>> 20;
  }

  /** A vertex in the first half of the bucket's labels. */
  static int left(long edge) {
    return (int) edge >>> 10 & 1023;
  }

  /** A vertex in the second half. */
  static int right(long edge) {
    return (int) edge & 1023;
  }

  /** The labels' sum modulo the bucket's size, without a division; -1 in an empty bucket. */
  public static int slot(long edge, int sumOfLabels) {
    int place = sumOfLabels - keys(edge);
    return keys(edge) == 0 ? -1 : firstSlot(edge) + place + (place >> 31 & keys(edge));
  }

  int[] buckets() {
    return buckets;
  }

  byte[] labels() {
    return labels;
  }

  public int size() {
    return labels.length / 2;
  }

  public long bytes() {
    return Footprint.object(2) + Footprint.of(buckets) + Footprint.of(labels);
  }

  public void write(BinaryWriter out) throws IOException {
    out.writeInts(buckets);
    out.writeBytes(labels);
  }

  public static PerfectHash read(BinaryReader in) throws IOException {
    int[] buckets = in.readInts();
    byte[] labels = in.readBytes();
    in.require(labels.length % 2 == 0, "a hash's buckets do not match its labels");
    requireBuckets(in, buckets, labels.length / 2);
    for (int at = 0; in.isStrict() && at + 2 < buckets.length; at += 2) {
      for (int i = 2 * buckets[at]; i < 2 * buckets[at + 2]; i++) {
        in.require((labels[i] & 0xFF) < buckets[at + 2] - buckets[at], "a label is out of range");
      }
    }
    return new PerfectHash(buckets, labels);
  }

  static void requireBuckets(BinaryReader in, int[] buckets, int slots) throws IOException {
    in.require(
        buckets.length >= 3
            && buckets.length % 2 == 1
            && buckets[0] == 0
            && buckets[buckets.length - 1] == slots,
        "a hash's buckets do not match its labels");
    for (int at = 0; in.isStrict() && at + 2 < buckets.length; at += 2) {
      long keys = (long) buckets[at + 2] - buckets[at];
      in.require(
          keys >= 0 && keys <= MAX_BUCKET_KEYS && buckets[at + 2] <= slots,
          "a bucket's size is out of range");
    }
  }

  static int bucket(long hash, int bucketCount) {
    return (int) (((hash >>> 32) * bucketCount) >>> 32);
  }

  /** Stirs the seed into the key's hash, so that a look-up reads the key only once. */
  static long mix(long hash, int seed) {
    long mixed = (hash ^ seed * 0x9E3779B97F4A7C15L) * 0xD6E8FEB86659FD93L;
    return (mixed ^ mixed >>> 32) * 0xD6E8FEB86659FD93L;
  }

  static int leftVertex(long mixed, int keys) {
    return ((int) (mixed >>> 44) * keys) >>> 20;
  }

  static int rightVertex(long mixed, int keys) {
    return keys + ((((int) (mixed >>> 24) & 0xFFFFF) * keys) >>> 20);
  }
}
