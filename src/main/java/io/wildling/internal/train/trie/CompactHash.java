package io.wildling.internal.train.trie;

/**
 * Cleary's compact hash table with bidirectional linear probing. A slot holds a nonzero cell, not
 * the home address that it hashed to. The cells of one home stand together in order of arrival, and
 * groups stand in the order of their homes; so the n-th set virgin bit (a home in use) belongs to
 * the n-th set change bit (the start of a group).
 */
final class CompactHash {
  static final int MAX_GROUP = 16;

  /** Slots before the first home and after the last, for groups to spill into. */
  private static final int BREATHING_ROOM = 32;

  private final int slots;
  private final PackedArray cells;
  private final long[] virgin;
  private final long[] change;

  /**
   * For each 64 slots, the virgin bits minus the change bits before them: Cleary's at-home count.
   * It finds a group by counting bits in a word or two instead of walking the whole cluster.
   */
  private final short[] lag;

  CompactHash(int homes, int bitsPerCell) {
    slots = homes + 2 * BREATHING_ROOM;
    cells = new PackedArray(slots + 1, bitsPerCell);
    virgin = new long[slots / 64 + 1];
    change = new long[virgin.length];
    lag = new short[virgin.length];
  }

  int slots() {
    return slots;
  }

  int cell(int slot) {
    return cells.get(slot);
  }

  void setCell(int slot, int cell) {
    cells.set(slot, cell);
  }

  /** The first slot of a home's group, or -1 if nothing has hashed there. */
  int groupStart(int home) {
    int at = home + BREATHING_ROOM;
    return isSet(virgin, at) ? lastGroupUpTo(at) : -1;
  }

  /** Whether the slot holds a later member of the group before it. */
  boolean continuesGroup(int slot) {
    return !isSet(change, slot) && cells.get(slot) != 0;
  }

  /** Appends a cell to its home's group and returns its slot, or -1 if there is no room. */
  int append(int home, int cell) {
    int at = home + BREATHING_ROOM;
    boolean opensGroup = !isSet(virgin, at);
    int previous = lastGroupUpTo(at);
    int place = previous + 1;
    while (previous >= 0 && continuesGroup(place)) {
      place++;
    }
    if (opensGroup) {
      // As near home as the order of the groups allows.
      while (place < at && cells.get(place) == 0) {
        place++;
      }
    } else if (place - previous == MAX_GROUP) {
      return -1;
    }
    int slot = openGap(place);
    if (slot >= 0) {
      cells.set(slot, cell);
      setChange(slot, opensGroup);
      if (opensGroup) {
        virgin[at >>> 6] |= 1L << at;
        for (int word = (at >>> 6) + 1; word <= slot >>> 6; word++) {
          lag[word]++;
        }
        for (int word = (slot >>> 6) + 1; word <= at >>> 6; word++) {
          lag[word]--;
        }
      }
    }
    return slot;
  }

  /** Receives each occupied slot with the home and rank that name it. */
  interface Visitor {
    void visit(int slot, int home, int rank);
  }

  void forEach(Visitor visitor) {
    int at = -1;
    int rank = 0;
    for (int slot = 0; slot < slots; slot++) {
      if (isSet(change, slot)) {
        do {
          at++;
        } while (!isSet(virgin, at));
        rank = 0;
      }
      if (cells.get(slot) != 0) {
        visitor.visit(slot, at - BREATHING_ROOM, rank++);
      }
    }
  }

  long bytes() {
    return cells.bytes() + (2L * Long.BYTES + Short.BYTES) * virgin.length;
  }

  /** The start of the group of the last used home at or before {@code at}, or -1. */
  private int lastGroupUpTo(int at) {
    int word = at >>> 6;
    int nth = lag[word] + Long.bitCount(virgin[word] << ~at);
    while (nth <= 0) {
      if (--word < 0) {
        return -1;
      }
      nth += Long.bitCount(change[word]);
    }
    while (nth > Long.bitCount(change[word])) {
      nth -= Long.bitCount(change[word++]);
    }
    return word * 64 + select(change[word], nth);
  }

  /** Frees a slot between {@code place - 1} and {@code place}, by shifting the shorter side. */
  private int openGap(int place) {
    for (int distance = 0; distance < Short.MAX_VALUE; distance++) {
      int above = place + distance;
      int below = place - 1 - distance;
      if (above < slots && cells.get(above) == 0) {
        for (int slot = above; slot > place; slot--) {
          move(slot - 1, slot);
        }
        return place;
      }
      if (below >= 0 && cells.get(below) == 0) {
        for (int slot = below; slot < place - 1; slot++) {
          move(slot + 1, slot);
        }
        return place - 1;
      }
    }
    return -1;
  }

  private void move(int from, int to) {
    cells.set(to, cells.get(from));
    boolean startsGroup = isSet(change, from);
    setChange(to, startsGroup);
    if (startsGroup && from >>> 6 != to >>> 6) {
      int word = Math.max(from, to) >>> 6;
      lag[word] = (short) (lag[word] + to - from);
    }
  }

  private void setChange(int slot, boolean value) {
    change[slot >>> 6] = (change[slot >>> 6] & ~(1L << slot)) | (value ? 1L : 0L) << slot;
  }

  private static boolean isSet(long[] bits, int index) {
    return (bits[index >>> 6] >>> index & 1) != 0;
  }

  /** The position of the n-th set bit, from 1, by halving without branches. */
  private static int select(long bits, int nth) {
    int position = 0;
    int left = nth;
    for (int width = 32; width > 0; width >>= 1) {
      int below = Long.bitCount(bits >>> position & ((1L << width) - 1));
      int skip = (below - left) >> 31;
      position += width & skip;
      left -= below & skip;
    }
    return position;
  }
}
