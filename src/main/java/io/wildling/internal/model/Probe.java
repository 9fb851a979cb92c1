package io.wildling.internal.model;

/**
 * A batch of keys to look up in a {@link Lexicon}, and the answers. Each step of a look-up runs
 * over the whole batch before the next begins, so that the cache misses of different keys overlap.
 * A key is a range of an array of characters, and is known by its number in the batch.
 */
public final class Probe {
  final int[] from;
  final int[] to;
  int count;

  /** The keys before this one have been looked up. */
  int done;

  final long[] hashes;
  final long[] edges;
  final int[] shards;
  final int[] slots;

  /** Each key's value, or for a list its first posting; see {@link Postings}. */
  final int[] firsts;

  /** Where each key's list starts in its shard, or -1 if it has none. */
  final int[] listStarts;

  /** Only keeps the JIT from dropping reads that are made for the cache's sake. */
  int fetched;

  public Probe(int capacity) {
    from = new int[capacity];
    to = new int[capacity];
    hashes = new long[capacity];
    edges = new long[capacity];
    shards = new int[capacity];
    slots = new int[capacity];
    firsts = new int[capacity];
    listStarts = new int[capacity];
  }

  public void clear() {
    count = 0;
    done = 0;
  }

  public void add(int start, int end) {
    from[count] = start;
    to[count++] = end;
  }

  public int count() {
    return count;
  }

  /** The first key that has not been looked up. */
  public int firstPending() {
    return done;
  }

  public int start(int key) {
    return from[key];
  }

  public int end(int key) {
    return to[key];
  }

  public int length(int key) {
    return to[key] - from[key];
  }

  /**
   * For a {@link KeyFinder}: says where a key is, and its value. An unknown key's is {@link
   * Postings#MISSING}, and its slot may be -1.
   */
  public void found(int key, long hash, int shard, int slot, int value) {
    hashes[key] = hash;
    shards[key] = shard;
    slots[key] = slot;
    firsts[key] = value;
  }

  /** The hash of a key that has been looked up. */
  public long hash(int key) {
    return hashes[key];
  }

  /** Whether a key that has been looked up has postings, which a {@link PostingCursor} walks. */
  public boolean hasPostings(int key) {
    return listStarts[key] >= 0 || Postings.isLast(firsts[key]);
  }

  /** The dense row of a gram that has been looked up, or 0 if it has none. */
  public int row(int key) {
    return hasPostings(key) ? 0 : Postings.index(firsts[key]);
  }
}
