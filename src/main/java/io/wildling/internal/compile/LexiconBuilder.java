package io.wildling.internal.compile;

import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.hash.KeyGuard;
import io.wildling.internal.hash.KeyLayout;
import io.wildling.internal.hash.KeyList;
import io.wildling.internal.hash.PerfectHash;
import io.wildling.internal.hash.PerfectHashBuilder.CollisionException;
import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Rows;
import io.wildling.internal.model.Shards;
import it.unimi.dsi.fastutil.chars.CharArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lays keys and their postings out as a {@link Lexicon}. */
final class LexiconBuilder {
  /** Keeps each array below half of G1's smallest region. */
  private static final int KEYS_PER_SHARD = 100_000;

  private static final int POSTINGS_PER_SHARD = 220_000;

  /** A key's two labels, and its share of its bucket's start and seed. */
  private static final double HASH_BYTES = 2.05;

  /** A key's value, and its share of its block's start. */
  private static final double SLOT_BYTES = 2.125;

  private final KeyList keys;
  private final IntArrayList chosen = new IntArrayList();
  private final CharArrayList postings = new CharArrayList();

  /** By key: where its postings start, or the complement of its row value. */
  private final int[] contents;

  private final List<long[]> rows = new ArrayList<>();
  private int pendingStart;

  /** {@code unknownRow} is row 0, as log-probabilities; it is left out if no key gets a row. */
  LexiconBuilder(KeyList keys, double[] unknownRow) {
    rows.add(Rows.pack(unknownRow));
    this.keys = keys;
    this.contents = new int[keys.size()];
  }

  /** The bytes that a key with this many postings takes; a row counts as one. */
  static double bytes(int keyLength, int postingCount, GuardKind guard) {
    return postingCount == 0
        ? 0
        : HASH_BYTES
            + SLOT_BYTES
            + guard.bytesPerKey(keyLength)
            + (postingCount > 1 ? Character.BYTES * postingCount : 0);
  }

  void addPosting(char posting) {
    postings.add(posting);
  }

  /** Gives a key the postings added since the last call, if any. */
  void endKey(int key) {
    int last = postings.size() - 1;
    if (last >= pendingStart) {
      postings.set(last, Postings.asLast(postings.getChar(last)));
      chosen.add(key);
      contents[key] = pendingStart;
      pendingStart = postings.size();
    }
  }

  boolean hasRoomForRow() {
    return rows.size() < Postings.MAX_ROWS;
  }

  /** Gives a key a dense row and returns its number. */
  int addRow(int key, double[] logProbabilities) {
    chosen.add(key);
    contents[key] = ~Postings.row(rows.size());
    rows.add(Rows.pack(logProbabilities));
    return rows.size() - 1;
  }

  Lexicon build(GuardKind guard) {
    for (int seed = 0; ; seed++) {
      try {
        return build(guard, seed);
      } catch (CollisionException e) {
        // The keys are distinct, so another seed parts them.
      }
    }
  }

  private Lexicon build(GuardKind guard, int seed) throws CollisionException {
    int shards =
        1
            + Math.max(
                chosen.size() / KEYS_PER_SHARD,
                (postings.size() - chosen.size() / 2) / POSTINGS_PER_SHARD);
    IntArrayList[] keysByShard = new IntArrayList[shards];
    Arrays.setAll(keysByShard, shard -> new IntArrayList());
    chosen.forEach(key -> keysByShard[Shards.shardOf(keys.hash(key, seed), shards)].add(key));
    PerfectHash[] hashes = new PerfectHash[shards];
    KeyGuard[] guards = new KeyGuard[shards];
    char[][] values = new char[shards][];
    int[][] blockStarts = new int[shards][];
    char[][] lists = new char[shards][];
    for (int shard = 0; shard < shards; shard++) {
      KeyLayout layout = new KeyLayout(keys, keysByShard[shard].toIntArray(), seed, guard);
      hashes[shard] = layout.hash();
      guards[shard] = layout.guard();
      int slots = layout.hash().size();
      values[shard] = new char[slots];
      blockStarts[shard] = new int[(slots >>> Postings.BLOCK_SHIFT) + 1];
      lists[shard] = fill(layout, values[shard], blockStarts[shard]);
    }
    Rows dense = new Rows(rows.size() == 1 ? new long[0][] : rows.toArray(long[][]::new));
    return new Lexicon(Shards.of(seed, hashes, guards, values), blockStarts, lists, dense);
  }

  private char[] fill(KeyLayout layout, char[] values, int[] blockStarts) {
    CharArrayList lists = new CharArrayList();
    for (int slot = 0; slot < layout.hash().size(); slot++) {
      int block = slot >>> Postings.BLOCK_SHIFT;
      if (slot == block << Postings.BLOCK_SHIFT) {
        blockStarts[block] = lists.size();
      }
      int at = contents[layout.keyAt(slot)];
      if (at < 0) {
        values[slot] = (char) ~at;
      } else if (Postings.isLast(postings.getChar(at))) {
        values[slot] = postings.getChar(at);
      } else {
        values[slot] = Postings.list(lists.size() - blockStarts[block]);
        do {
          lists.add(postings.getChar(at));
        } while (!Postings.isLast(postings.getChar(at++)));
      }
    }
    // Never empty, so that a look-up may read the first element without asking.
    lists.add(Postings.asLast(0));
    return lists.toCharArray();
  }
}
