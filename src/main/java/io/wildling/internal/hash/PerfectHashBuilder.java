package io.wildling.internal.hash;

import static io.wildling.internal.hash.PerfectHash.MAX_BUCKET_KEYS;

import java.util.Arrays;

/** Builds a {@link PerfectHash}: for each bucket, tries seeds until its graph has no cycle. */
public final class PerfectHashBuilder {
  /** A seed works one time in three or four, so this many failures suggest equal hashes. */
  private static final int SUSPICIOUS_SEEDS = 32;

  private static final int MAX_BUCKET_GROWTHS = 16;

  /** Two keys have one hash, or so many share a bucket that no layout holds them. */
  public static final class CollisionException extends Exception {
    private static final long serialVersionUID = 1;

    CollisionException() {
      super("the hashes collide");
    }
  }

  private final int[] degrees = new int[2 * MAX_BUCKET_KEYS];
  private final int[] edgeXors = new int[2 * MAX_BUCKET_KEYS];
  private final int[] endXors = new int[MAX_BUCKET_KEYS];
  private final int[] peeledVertices = new int[MAX_BUCKET_KEYS];

  private final int[] places = new int[MAX_BUCKET_KEYS];

  private PerfectHashBuilder() {}

  public static PerfectHash build(long[] hashes) throws CollisionException {
    int bucketCount = hashes.length / PerfectHash.MEAN_BUCKET_KEYS + 1;
    for (int growth = 0; growth < MAX_BUCKET_GROWTHS; growth++) {
      int[] sizes = new int[bucketCount];
      for (long hash : hashes) {
        sizes[PerfectHash.bucket(hash, bucketCount)]++;
      }
      if (Arrays.stream(sizes).allMatch(size -> size <= MAX_BUCKET_KEYS)) {
        return new PerfectHashBuilder().build(hashes, sizes);
      }
      bucketCount += bucketCount / 32 + 1;
    }
    throw new CollisionException();
  }

  private PerfectHash build(long[] hashes, int[] sizes) throws CollisionException {
    int[] buckets = new int[2 * sizes.length + 1];
    int[] next = new int[sizes.length];
    for (int bucket = 0; bucket < sizes.length; bucket++) {
      next[bucket] = buckets[2 * bucket];
      buckets[2 * bucket + 2] = buckets[2 * bucket] + sizes[bucket];
    }
    long[] grouped = new long[hashes.length];
    for (long hash : hashes) {
      grouped[next[PerfectHash.bucket(hash, sizes.length)]++] = hash;
    }
    byte[] labels = new byte[2 * hashes.length];
    for (int bucket = 0; bucket < sizes.length; bucket++) {
      int first = buckets[2 * bucket];
      int keys = sizes[bucket];
      int seed = 0;
      while (!peel(grouped, first, keys, seed)) {
        if (++seed == SUSPICIOUS_SEEDS
            && Arrays.stream(grouped, first, first + keys).distinct().count() < keys) {
          throw new CollisionException();
        }
      }
      buckets[2 * bucket + 1] = seed;
      rank(grouped, first, keys, seed);
      label(labels, 2 * first, keys);
    }
    return new PerfectHash(buckets, labels);
  }

  /** Removes leaves one by one; the graph is acyclic if that takes every edge. */
  private boolean peel(long[] hashes, int first, int keys, int seed) {
    Arrays.fill(degrees, 0, 2 * keys, 0);
    Arrays.fill(edgeXors, 0, 2 * keys, 0);
    for (int edge = 0; edge < keys; edge++) {
      long mixed = PerfectHash.mix(hashes[first + edge], seed);
      int left = PerfectHash.leftVertex(mixed, keys);
      int right = PerfectHash.rightVertex(mixed, keys);
      endXors[edge] = left ^ right;
      degrees[left]++;
      degrees[right]++;
      edgeXors[left] ^= edge;
      edgeXors[right] ^= edge;
    }
    int peeled = 0;
    for (int start = 0; start < 2 * keys; start++) {
      for (int vertex = start; degrees[vertex] == 1; ) {
        int edge = edgeXors[vertex];
        peeledVertices[peeled++] = vertex;
        degrees[vertex] = 0;
        vertex ^= endXors[edge];
        degrees[vertex]--;
        edgeXors[vertex] ^= edge;
      }
    }
    return peeled == keys;
  }

  /** CHM lets keys take any order; that of their left vertices makes their slots foreseeable. */
  private void rank(long[] hashes, int first, int keys, int seed) {
    int[] next = new int[keys + 1];
    for (int edge = 0; edge < keys; edge++) {
      places[edge] = PerfectHash.leftVertex(PerfectHash.mix(hashes[first + edge], seed), keys);
      next[places[edge] + 1]++;
    }
    for (int vertex = 0; vertex < keys; vertex++) {
      next[vertex + 1] += next[vertex];
    }
    for (int edge = 0; edge < keys; edge++) {
      places[edge] = next[places[edge]]++;
    }
  }

  /** In reverse peeling order each edge has one free end, whose label fixes the edge's place. */
  private void label(byte[] labels, int base, int keys) {
    for (int i = keys - 1; i >= 0; i--) {
      int vertex = peeledVertices[i];
      int edge = edgeXors[vertex];
      int other = labels[base + (vertex ^ endXors[edge])] & 0xFF;
      labels[base + vertex] = (byte) Math.floorMod(places[edge] - other, keys);
    }
  }
}
