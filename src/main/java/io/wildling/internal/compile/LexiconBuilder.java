package io.wildling.internal.compile;

import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.hash.KeyGuard;
import io.wildling.internal.hash.KeyLayout;
import io.wildling.internal.hash.KeyList;
import io.wildling.internal.hash.PerfectHash;
import io.wildling.internal.hash.PerfectHashBuilder.CollisionException;
import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.ListStarts;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Rows;
import io.wildling.internal.model.Shards;
import it.unimi.dsi.fastutil.chars.CharArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lays keys and their postings out as a {@link Lexicon}. */
final class LexiconBuilder {
  /** Keeps each array below half of G1's smallest region. */
  private static final int KEYS_PER_SHARD = 100_000;

  private static final int POSTINGS_PER_SHARD = 220_000;

  /** A key's two labels, and its share of its bucket's start and seed. */
  private static final double HASH_BYTES = 2.05;

  /** A key's value, and the most that its share of the {@link ListStarts} can be. */
  private static final double SLOT_BYTES = 2.125;

  private final KeyList keys;
  private final IntArrayList chosen = new IntArrayList();
  private final CharArrayList postings = new CharArrayList();

  /** By key: where its postings start, or the complement of its row value. */
  private final int[] contents;

  private final List<long[]> rows = new ArrayList<>();

  /** Without row 0, whose number means that a key is unknown. */
  private final Map<LongList, Integer> numbersByRow = new HashMap<>();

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

  /** Gives a key a dense row and returns its number. Equal rows are stored once. */
  int addRow(int key, double[] logProbabilities) {
    long[] row = Rows.pack(logProbabilities);
    int number = numbersByRow.computeIfAbsent(LongList.of(row), content -> rows.size());
    if (number == rows.size()) {
      rows.add(row);
    }
    chosen.add(key);
    contents[key] = ~Postings.row(number);
    return number;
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
    // An estimate: about half the keys have only one posting, which is not in a list.
    int postingsInLists = postings.size() - chosen.size() / 2;
    int shards = 1 + Math.max(chosen.size() / KEYS_PER_SHARD, postingsInLists / POSTINGS_PER_SHARD);
    IntArrayList[] keysByShard = new IntArrayList[shards];
    Arrays.setAll(keysByShard, shard -> new IntArrayList());
    chosen.forEach(key -> keysByShard[Shards.shardOf(keys.hash(key, seed), shards)].add(key));
    PerfectHash[] hashes = new PerfectHash[shards];
    KeyGuard[] guards = new KeyGuard[shards];
    char[][] values = new char[shards][];
    ListStarts[] starts = new ListStarts[shards];
    char[][] lists = new char[shards][];
    for (int shard = 0; shard < shards; shard++) {
      KeyLayout layout = new KeyLayout(keys, keysByShard[shard].toIntArray(), seed, guard);
      hashes[shard] = layout.hash();
      guards[shard] = layout.guard();
      Lists shardLists = listsOf(layout);
      lists[shard] = shardLists.postings();
      starts[shard] = ListStarts.of(shardLists.startsBySlot());
      values[shard] = valuesOf(layout, shardLists, starts[shard]);
    }
    Rows dense = new Rows(rows.size() == 1 ? new long[0][] : rows.toArray(long[][]::new));
    return new Lexicon(Shards.of(seed, hashes, guards, values), starts, lists, dense);
  }

  /** A shard's lists, end to end. A slot's list ends where the next slot's starts. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Lists(char[] postings, int[] startsBySlot) {}

  private Lists listsOf(KeyLayout layout) {
    CharArrayList lists = new CharArrayList();
    int[] startsBySlot = new int[layout.hash().size() + 1];
    for (int slot = 0; slot < layout.hash().size(); slot++) {
      int at = contents[layout.keyAt(slot)];
      if (at >= 0 && !Postings.isLast(postings.getChar(at))) {
        do {
          lists.add(postings.getChar(at));
        } while (!Postings.isLast(postings.getChar(at++)));
      }
      startsBySlot[slot + 1] = lists.size();
    }
    // Never empty, so that a look-up may read the first element without asking.
    lists.add(Postings.asLast(0));
    return new Lists(lists.toCharArray(), startsBySlot);
  }

  /** By slot: its list's offset, or else its row or its only posting. */
  private char[] valuesOf(KeyLayout layout, Lists lists, ListStarts starts) {
    char[] values = new char[layout.hash().size()];
    for (int slot = 0; slot < values.length; slot++) {
      int listStart = lists.startsBySlot()[slot];
      if (lists.startsBySlot()[slot + 1] > listStart) {
        values[slot] = Postings.list(listStart - starts.ofBlockWith(slot));
      } else {
        int at = contents[layout.keyAt(slot)];
        values[slot] = at < 0 ? (char) ~at : postings.getChar(at);
      }
    }
    return values;
  }
}
