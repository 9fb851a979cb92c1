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
    char[] list = lists[shard];
    int at = position;
    int found = posting;
    while (Postings.language(found) != language && !Postings.isLast(found)) {
      found = list[++at];
    }
    position = at;
    posting = found;
    return language() == language;
  }

  /**
   * Adds {@code weight * max(0, log p - floor)} to each language of the word that was just opened.
   *
   * <p>Most of all postings pass through this loop. The array's length never ends it, but a loop
   * that has a bound is one that the JIT unrolls.
   */
  public void addGains(int floor, int weight, int[] gains) {
    int forLightest = weight * (Postings.LIGHTEST_WORD - floor);
    int perStep = weight * Nats.STEP;
    gains[language()] += Math.max(0, forLightest + perStep * weight());
    if (Postings.isLast(posting)) {
      return;
    }
    char[] list = lists[shard];
    for (int at = position + 1; at < list.length; at++) {
      int gain = forLightest + perStep * Postings.weight(list[at]);
      if (gain <= 0) {
        return; // The rest are rarer still: see PostingOrder.
      }
      gains[Postings.language(list[at])] += gain;
      if (Postings.isLast(list[at])) {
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
