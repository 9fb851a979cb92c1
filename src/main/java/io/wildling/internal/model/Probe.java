package io.wildling.internal.model;

/**
 * A batch of keys to look up, and the answers. Each step of a look-up runs over the whole batch
 * before the next begins, so that the cache misses of different keys overlap.
 */
public final class Probe {
  public final int[] from;
  public final int[] to;
  public int count;

  /** The keys before this one have been looked up. */
  public int done;

  public final int[] shards;
  public final int[] slots;

  /** Each key's value, or for a list its first posting; see {@link Postings}. */
  public final int[] firsts;

  /** Where each key's list starts in its shard, or -1 if it has none. */
  public final int[] listStarts;

  public final long[] hashes;
  final long[] edges;

  /** Only keeps the JIT from dropping reads that are made for the cache's sake. */
  int fetched;

  public Probe(int capacity) {
    from = new int[capacity];
    to = new int[capacity];
    shards = new int[capacity];
    slots = new int[capacity];
    firsts = new int[capacity];
    listStarts = new int[capacity];
    hashes = new long[capacity];
    edges = new long[capacity];
  }

  /** After a look-up, whether the i-th key has a value. */
  public boolean isFound(int i) {
    return listStarts[i] >= 0 || firsts[i] != Postings.MISSING;
  }

  public void clear() {
    count = 0;
    done = 0;
  }

  public void add(int start, int end) {
    from[count] = start;
    to[count++] = end;
  }
}
