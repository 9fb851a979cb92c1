package io.wildling.internal.model;

/**
 * A batch of keys to look up in a {@link Lexicon}, and the answers. A key is a range of an array of
 * characters, and is known by its number in the batch.
 *
 * <p>Each step of a look-up runs over the whole batch before the next begins, so that the cache
 * misses of different keys overlap. A processor looks only so many instructions ahead, so a step
 * that waits for memory does as little else as it can.
 */
public final class Probe {
  /** One key, and what each step of its look-up has found. */
  static final class Key {
    int from;
    int to;
    long hash;
    int shard;
    long edge;

    // Only for a PackedTable.
    int leftRecord;
    int rightRecord;
    int sumOfLabels;

    int slot;

    /** Its value, or for a list the first posting; see {@link Postings}. */
    int first;

    /** Where its list starts in its shard, or -1 if it has none. */
    int listStart;

    @SuppressWarnings("ShortCircuitBoolean") // Either half alone is unpredictable.
    boolean hasPostings() {
      return listStart >= 0 | Postings.isLast(first);
    }
  }

  final Key[] keys;
  int count;

  /** The keys before this one have been looked up. */
  int done;

  /** Only keeps the JIT from dropping reads that are made for the cache's sake. */
  int fetched;

  public Probe(int capacity) {
    keys = new Key[capacity];
    for (int key = 0; key < capacity; key++) {
      keys[key] = new Key();
    }
  }

  public void clear() {
    count = 0;
    done = 0;
  }

  public void add(int start, int end) {
    Key key = keys[count++];
    key.from = start;
    key.to = end;
  }

  public int count() {
    return count;
  }

  /** The first key that has not been looked up. */
  public int firstPending() {
    return done;
  }

  public int start(int key) {
    return keys[key].from;
  }

  public int end(int key) {
    return keys[key].to;
  }

  public int length(int key) {
    return end(key) - start(key);
  }

  /**
   * For a {@link KeyFinder} of another package: says where a key is, and its value. An unknown
   * key's is {@link Postings#MISSING}, and its slot may be -1.
   */
  public void found(int key, long hash, int shard, int slot, int value) {
    keys[key].hash = hash;
    keys[key].shard = shard;
    keys[key].slot = slot;
    keys[key].first = value;
  }

  /** The hash of a key that has been looked up. */
  public long hash(int key) {
    return keys[key].hash;
  }

  /** Whether a key that has been looked up has postings, which a {@link PostingCursor} walks. */
  public boolean hasPostings(int key) {
    return keys[key].hasPostings();
  }

  /**
   * A word's first posting, or {@link Postings#MISSING}. It is marked as a last one, so that the
   * two cannot be confused.
   */
  public int firstPosting(int key) {
    return hasPostings(key) ? Postings.asLast(keys[key].first) : Postings.MISSING;
  }

  /** The dense row of a gram that has been looked up, or 0 if it has none. */
  public int row(int key) {
    return keys[key].hasPostings() ? 0 : Postings.index(keys[key].first);
  }
}
