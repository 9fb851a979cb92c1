package io.wildling.internal.train.count;

import io.wildling.internal.train.trie.BonsaiTrie;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts in Bonsai tries. The first characters to appear get one symbol each, whatever their
 * script; any later one is spelled with three.
 */
public final class BonsaiCounter implements Counter {
  /** With the trie's reserved symbol that makes 127, and a quotient of 11 bits. */
  private static final int ALPHABET = 126;

  private static final int PLAIN_SYMBOLS = ALPHABET - 16;

  /** A rebuild holds two copies of a trie, so each trie holds only a share of the keys. */
  private static final int TRIES = 8;

  private static final double MAX_LOAD = 0.88;

  private final @Nullable BonsaiTrie[] tries = new BonsaiTrie[TRIES];
  private final Int2IntOpenHashMap symbols = new Int2IntOpenHashMap();
  private final StringBuilder alphabet = new StringBuilder();
  private final IntArrayList path = new IntArrayList();

  @Override
  public void add(String key, long amount) {
    int index = trieOf(key);
    BonsaiTrie trie = tries[index];
    if (trie == null) {
      trie = new BonsaiTrie(ALPHABET, 256, MAX_LOAD);
      tries[index] = trie;
    }
    spell(key, true);
    trie.add(0, path.elements(), path.size(), amount);
  }

  @Override
  public long get(String key) {
    BonsaiTrie trie = tries[trieOf(key)];
    if (trie == null) {
      return 0;
    }
    spell(key, false);
    int node = trie.root(0);
    for (int i = 0; i < path.size() && node != BonsaiTrie.NONE; i++) {
      node = trie.child(node, path.getInt(i));
    }
    return node == BonsaiTrie.NONE ? 0 : trie.count(node);
  }

  @Override
  public void forEach(ObjLongConsumer<String> action) {
    IntArrayList reversed = new IntArrayList();
    for (BonsaiTrie trie : tries) {
      if (trie != null) {
        trie.forEachCounted(
            node -> {
              trie.pathUpFrom(node, reversed::add);
              action.accept(read(reversed), trie.count(node));
            });
      }
    }
  }

  private static int trieOf(String key) {
    int start = key.charAt(0) * 31 + (key.length() > 1 ? key.charAt(1) : 0);
    return ((start * 0x9E3779B9) >>> 16) % TRIES;
  }

  private void spell(String key, boolean learn) {
    path.clear();
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      int symbol = symbols.getOrDefault(c, -1);
      if (symbol < 0 && learn && alphabet.length() < PLAIN_SYMBOLS) {
        symbol = alphabet.length();
        symbols.put(c, symbol);
        alphabet.append(c);
      }
      if (symbol >= 0) {
        path.add(symbol);
      } else {
        path.add(PLAIN_SYMBOLS + (c >>> 12));
        path.add(c >>> 6 & 63);
        path.add(c & 63);
      }
    }
  }

  /** Empties a stack of symbols into the key that they spell. */
  private String read(IntArrayList reversed) {
    StringBuilder key = new StringBuilder(reversed.size());
    while (!reversed.isEmpty()) {
      int symbol = reversed.popInt();
      key.append(
          symbol < PLAIN_SYMBOLS
              ? alphabet.charAt(symbol)
              : (char)
                  ((symbol - PLAIN_SYMBOLS) << 12 | reversed.popInt() << 6 | reversed.popInt()));
    }
    return key.toString();
  }
}
