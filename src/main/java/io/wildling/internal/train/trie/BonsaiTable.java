package io.wildling.internal.train.trie;

import static io.wildling.internal.train.trie.CompactHash.MAX_GROUP;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A Bonsai tree of fixed capacity (Darragh, Cleary and Witten, 1993). A node is named by its home
 * address and its rank in its collision group, which survives the shifting of groups. Its key,
 * (symbol, parent's name), is scrambled and split into that home and a quotient, and only the
 * quotient is stored, beside a few bits of data.
 */
final class BonsaiTable {
  static final int NONE = -1;
  static final int DATA_BITS = 7;
  static final int DATA_MASK = (1 << DATA_BITS) - 1;

  /** Holds a removed node's place, because the ranks after it are other nodes' names. */
  private static final int REMOVED = 1;

  private static final int FIRST_QUOTIENT = 2;

  private final int homes;
  private final int symbols;
  private final long firstRootKey;
  private final Randomizer randomizer;
  private final CompactHash hash;
  private int used;

  BonsaiTable(int homes, int symbols) {
    this.homes = homes;
    this.symbols = symbols;
    this.firstRootKey = (long) MAX_GROUP * symbols * homes;
    this.randomizer = Randomizer.of(firstRootKey + homes);
    this.hash = new CompactHash(homes, quotientBits() + DATA_BITS);
  }

  /** 4 + ⌈log₂ n⌉, or one more where n is a power of two. */
  int quotientBits() {
    return 64 - Long.numberOfLeadingZeros((randomizer.prime() - 1) / homes + FIRST_QUOTIENT);
  }

  int homes() {
    return homes;
  }

  /** Slots in use, removed nodes included. */
  int used() {
    return used;
  }

  long bytes() {
    return hash.bytes();
  }

  /** The key of a node's child; with {@link #NONE} as the parent, of the root with that number. */
  long key(int parent, int symbol) {
    return parent == NONE
        ? firstRootKey + symbol
        : ((long) symbol * MAX_GROUP + parent % MAX_GROUP) * homes + parent / MAX_GROUP;
  }

  int parentIn(long key) {
    return key >= firstRootKey
        ? NONE
        : (int) (key % homes) * MAX_GROUP + (int) (key / homes % MAX_GROUP);
  }

  int symbolIn(long key) {
    return (int) (key >= firstRootKey ? key - firstRootKey : key / homes / MAX_GROUP);
  }

  /** The node with this key, made if need be and {@code create}; else, or if full, NONE. */
  int find(long key, boolean create) {
    long scrambled = randomizer.scramble(key);
    int home = (int) (scrambled % homes);
    int quotient = (int) (scrambled / homes) + FIRST_QUOTIENT;
    int start = hash.groupStart(home);
    int rank = 0;
    int vacantRank = NONE;
    for (; start >= 0 && (rank == 0 || hash.continuesGroup(start + rank)); rank++) {
      int stored = hash.cell(start + rank) >>> DATA_BITS;
      if (stored == quotient) {
        return home * MAX_GROUP + rank;
      }
      vacantRank = stored == REMOVED ? rank : vacantRank;
    }
    if (create && vacantRank != NONE) {
      hash.setCell(start + vacantRank, quotient << DATA_BITS);
      return home * MAX_GROUP + vacantRank;
    }
    if (!create || hash.append(home, quotient << DATA_BITS) < 0) {
      return NONE;
    }
    used++;
    return home * MAX_GROUP + rank;
  }

  long keyOf(int node) {
    return keyAt(slot(node), node / MAX_GROUP);
  }

  int slot(int node) {
    return hash.groupStart(node / MAX_GROUP) + node % MAX_GROUP;
  }

  int dataAt(int slot) {
    return hash.cell(slot) & DATA_MASK;
  }

  void setDataAt(int slot, int data) {
    hash.setCell(slot, (hash.cell(slot) & ~DATA_MASK) | data);
  }

  void remove(int node) {
    hash.setCell(slot(node), REMOVED << DATA_BITS);
  }

  /** Receives a node, where it now stands, and its key. */
  interface Visitor {
    void visit(int node, int slot, long key);
  }

  /** Scans the table: far cheaper than asking every node for every possible child. */
  void forEach(Visitor visitor) {
    hash.forEach(
        (slot, home, rank) -> {
          if (hash.cell(slot) >>> DATA_BITS != REMOVED) {
            visitor.visit(home * MAX_GROUP + rank, slot, keyAt(slot, home));
          }
        });
  }

  /** The same tree in a table of another size; null if a collision group overflows there. */
  @Nullable BonsaiTable rebuilt(int newHomes) {
    Rebuild rebuild = new Rebuild(new BonsaiTable(newHomes, symbols));
    forEach((node, slot, key) -> rebuild.copy(node, slot));
    return rebuild.failed ? null : rebuild.target;
  }

  private long keyAt(int slot, int home) {
    long quotient = (long) (hash.cell(slot) >>> DATA_BITS) - FIRST_QUOTIENT;
    return randomizer.unscramble(quotient * homes + home);
  }

  /** Copies parents before their children, whose keys hold the parent's new name. */
  private final class Rebuild {
    private final BonsaiTable target;

    /** By old slot: the new name plus one. */
    private final int[] copies = new int[hash.slots()];

    private final IntArrayList waiting = new IntArrayList();
    private boolean failed;

    Rebuild(BonsaiTable target) {
      this.target = target;
    }

    void copy(int node, int nodeSlot) {
      int slot = nodeSlot;
      int ancestor = node;
      while (ancestor != NONE && copies[slot] == 0 && !failed) {
        long key = keyAt(slot, ancestor / MAX_GROUP);
        waiting.push(slot);
        waiting.push(symbolIn(key));
        ancestor = parentIn(key);
        slot = ancestor == NONE ? NONE : slot(ancestor);
      }
      int copy = ancestor == NONE ? NONE : copies[slot] - 1;
      while (!waiting.isEmpty() && !failed) {
        copy = target.find(target.key(copy, waiting.popInt()), true);
        slot = waiting.popInt();
        failed = copy == NONE;
        copies[slot] = copy + 1;
        if (!failed && dataAt(slot) != 0) {
          target.setDataAt(target.slot(copy), dataAt(slot));
        }
      }
    }
  }
}
