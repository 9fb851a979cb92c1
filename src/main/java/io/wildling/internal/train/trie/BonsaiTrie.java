package io.wildling.internal.train.trie;

import static io.wildling.internal.train.trie.BonsaiTable.DATA_BITS;

import java.util.function.IntConsumer;

/**
 * A forest of tries with a count at every node, in 6 + ⌈log₂ n⌉ bits a node for n symbols, 7 bits
 * of count and a quarter of a bit of index.
 *
 * <p>Nothing is ever dropped. A count of 64 or more goes on in a chain of hidden children, six bits
 * each, under one reserved symbol (which n includes). A full table or collision group makes the
 * trie rebuild itself larger, and that renames the nodes: a name holds until the next {@link #add}.
 */
public final class BonsaiTrie {
  public static final int NONE = BonsaiTable.NONE;

  private static final int DIGIT_BITS = DATA_BITS - 1;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;
  private static final int HAS_CARRY = 1 << DIGIT_BITS;
  private static final int MAX_ALPHABET = 1 << 16;
  private static final int MIN_HOMES = 64;

  /** Names are 16 times the home address, and must fit an int. */
  private static final int MAX_HOMES = (1 << 27) - 1;

  private final int carrySymbol;
  private final double maxLoad;
  private BonsaiTable table;
  private int size;

  /** A trie over the symbols below {@code alphabet} that grows when more than maxLoad is used. */
  public BonsaiTrie(int alphabet, int capacity, double maxLoad) {
    if (alphabet < 1 || alphabet > MAX_ALPHABET || capacity > MAX_HOMES) {
      throw new IllegalArgumentException("alphabet " + alphabet + ", capacity " + capacity);
    }
    if (!(maxLoad > 0 && maxLoad <= 1)) {
      throw new IllegalArgumentException("load " + maxLoad + " is not above 0 and at most 1");
    }
    this.carrySymbol = alphabet;
    this.maxLoad = maxLoad;
    this.table = new BonsaiTable(Math.max(MIN_HOMES, capacity), alphabet + 1);
  }

  /** Adds to the count at the end of a path, making the nodes on the way; returns the last. */
  public int add(int root, int[] path, int length, long amount) {
    if (root < 0 || amount < 0) {
      throw new IllegalArgumentException("root " + root + ", amount " + amount);
    }
    while (true) {
      int node = root < table.homes() ? make(NONE, root) : NONE;
      for (int i = 0; i < length && node != NONE; i++) {
        node = make(node, checked(path[i]));
      }
      if (node != NONE && addAt(node, amount)) {
        return node;
      }
      grow(root);
    }
  }

  /** The root with this number, or {@link #NONE}. */
  public int root(int number) {
    return number >= 0 && number < table.homes()
        ? table.find(table.key(NONE, number), false)
        : NONE;
  }

  public int child(int node, int symbol) {
    return node == NONE ? NONE : table.find(table.key(node, checked(symbol)), false);
  }

  /** A node's parent; {@link #NONE} for a root. */
  public int parent(int node) {
    return table.parentIn(table.keyOf(node));
  }

  /** The symbol that leads to a node; for a root, its number. */
  public int symbol(int node) {
    return table.symbolIn(table.keyOf(node));
  }

  /** Gives the symbols on the way from a node up to its root. */
  public void pathUpFrom(int node, IntConsumer symbols) {
    long key = table.keyOf(node);
    for (int parent; (parent = table.parentIn(key)) != NONE; key = table.keyOf(parent)) {
      symbols.accept(table.symbolIn(key));
    }
  }

  public long count(int node) {
    long count = 0;
    int digit = node;
    for (int shift = 0; digit != NONE; shift += DIGIT_BITS) {
      int data = table.dataAt(table.slot(digit));
      count |= (long) (data & DIGIT_MASK) << shift;
      digit = (data & HAS_CARRY) == 0 ? NONE : carry(digit, false);
    }
    return count;
  }

  /** Removes a node that has no children, with its count. */
  public void removeLeaf(int node) {
    for (int symbol = 0; symbol < carrySymbol; symbol++) {
      if (child(node, symbol) != NONE) {
        throw new IllegalArgumentException("node " + node + " is not a leaf");
      }
    }
    for (int digit = node; digit != NONE; digit = carry(digit, false)) {
      table.remove(digit);
    }
    size--;
  }

  /** Visits every node, in no useful order. */
  public void forEachNode(IntConsumer action) {
    table.forEach(
        (node, slot, key) -> {
          if (!isCarry(key)) {
            action.accept(node);
          }
        });
  }

  /** Visits the nodes whose count is not zero. */
  public void forEachCounted(IntConsumer action) {
    table.forEach(
        (node, slot, key) -> {
          if (table.dataAt(slot) != 0 && !isCarry(key)) {
            action.accept(node);
          }
        });
  }

  /** The number of nodes, roots included. */
  public int size() {
    return size;
  }

  public int capacity() {
    return table.homes();
  }

  public double load() {
    return (double) table.used() / table.homes();
  }

  /** The bits that place a node in the tree: quotient, virgin bit and change bit. */
  public int structureBitsPerNode() {
    return table.quotientBits() + 2;
  }

  public long bytes() {
    return table.bytes();
  }

  private boolean isCarry(long key) {
    return table.symbolIn(key) == carrySymbol && table.parentIn(key) != NONE;
  }

  private int make(int parent, int symbol) {
    long key = table.key(parent, symbol);
    int node = table.find(key, false);
    if (node == NONE && hasRoom()) {
      node = table.find(key, true);
      size += node == NONE ? 0 : 1;
    }
    return node;
  }

  private boolean hasRoom() {
    return table.used() < maxLoad * table.homes();
  }

  private int carry(int digit, boolean create) {
    return table.find(table.key(digit, carrySymbol), create && hasRoom());
  }

  /** Writes the higher digits first, so that running out of room changes nothing. */
  private boolean addAt(int digit, long amount) {
    int slot = table.slot(digit);
    int data = table.dataAt(slot);
    long sum = Math.addExact(amount, data & DIGIT_MASK);
    int flag = data & HAS_CARRY;
    if (sum > DIGIT_MASK) {
      int next = carry(digit, true);
      if (next == NONE || !addAt(next, sum >>> DIGIT_BITS)) {
        return false;
      }
      flag = HAS_CARRY;
      slot = table.slot(digit);
    }
    table.setDataAt(slot, flag | (int) (sum & DIGIT_MASK));
    return true;
  }

  private void grow(int root) {
    // Where removed nodes filled the table, the same size will do.
    boolean mostlyRemoved = 4L * size < table.used() && table.used() >= maxLoad * table.homes();
    long homes = Math.max(root + 1L, mostlyRemoved ? table.homes() + 1L : table.homes() * 3L / 2);
    BonsaiTable rebuilt = null;
    for (; rebuilt == null; homes += homes / 16 + 1) {
      if (homes > MAX_HOMES) {
        throw new IllegalStateException("a Bonsai trie holds at most " + MAX_HOMES + " nodes");
      }
      rebuilt = table.rebuilt((int) homes);
    }
    table = rebuilt;
  }

  private int checked(int symbol) {
    if (symbol < 0 || symbol >= carrySymbol) {
      throw new IllegalArgumentException("symbol " + symbol + " is not below " + carrySymbol);
    }
    return symbol;
  }
}
