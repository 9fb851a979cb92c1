package io.wildling.internal.model;

/**
 * Walks the postings of a key that a {@link Probe} has looked up. It is reused, so a walk allocates
 * nothing:
 *
 * <pre>
 * for (boolean more = cursor.open(lexicon, probe, key); more; more = cursor.next()) { ... }
 * </pre>
 */
public final class PostingCursor {
  @SuppressWarnings("NullAway.Init") // Set by open.
  private char[][] lists;

  private int shard;
  private int position;
  private int posting;

  /**
   * Goes to the key's first posting, which for a word is its likeliest language's. False if it has
   * none.
   */
  public boolean open(Lexicon lexicon, Probe probe, int key) {
    if (lists != lexicon.lists()) {
      // Asked first, because storing a reference costs a barrier of the garbage collector's.
      lists = lexicon.lists();
    }
    Probe.Key found = probe.keys[key];
    shard = found.shard;
    position = found.listStart;
    posting = found.first;
    return found.hasPostings();
  }

  /** Goes to the next posting. False if there is none. */
  public boolean next() {
    if (Postings.isLast(posting)) {
      return false;
    }
    posting = lists[shard][++position];
    return true;
  }

  /** Goes on to one language's posting, unless it is there already. False if none is left. */
  public boolean advanceTo(int language) {
    while (language() != language) {
      if (!next()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Walks a word's postings from here to their end, and adds {@code weight * max(0, log p - floor)}
   * to each one's language. Most of all postings pass through this loop, so it keeps its place in
   * registers.
   */
  public void addGains(int floor, int weight, int[] gains) {
    char[] list = lists[shard];
    for (int next = posting, at = position; ; next = list[++at]) {
      gains[Postings.language(next)] +=
          weight * Nats.positivePart(Postings.logProbability(next) - floor);
      if (Postings.isLast(next)) {
        return;
      }
    }
  }

  /** The whole posting, marked as a last one, so that it is never {@link Postings#MISSING}. */
  public int posting() {
    return Postings.asLast(posting);
  }

  /** The language's index in its script. */
  public int language() {
    return Postings.language(posting);
  }

  /** For a gram: the {@link Nats#STEP}s that it adds. */
  public int weight() {
    return Postings.weight(posting);
  }

  /** For a word: in {@link Nats}. */
  public int logProbability() {
    return Postings.logProbability(posting);
  }

  /** For a word: see {@link Postings#commonness}. */
  public int commonness() {
    return Postings.commonness(posting);
  }
}
