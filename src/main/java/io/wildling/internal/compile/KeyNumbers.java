package io.wildling.internal.compile;

import io.wildling.internal.hash.KeyList;
import java.util.Arrays;

/**
 * Numbers keys in the order in which they first come. With millions of them a look-up costs its
 * cache misses. So a slot of the table holds both a key's hash and its number, and a new key takes
 * one miss; and the slots of a batch are fetched together, so that those misses overlap.
 */
final class KeyNumbers {
  private static final long FREE = 0;

  /** Few enough that their slots stay in the fastest cache. */
  private static final int KEYS_PER_BATCH = 128;

  private final KeyList keys = new KeyList();

  /** Open addressing, at most half full: the hash in the high half, and the number plus one. */
  private long[] slots = new long[16];

  /** Only keeps the JIT from dropping reads that are made for the cache's sake. */
  long fetched;

  KeyList keys() {
    return keys;
  }

  /** The number of each key of a list. */
  int[] numbersOf(KeyList list) {
    int[] hashes = new int[list.size()];
    Arrays.setAll(hashes, key -> hashOf(list, key));
    int[] numbers = new int[hashes.length];
    for (int key = 0; key < hashes.length; key++) {
      if (key % KEYS_PER_BATCH == 0) {
        fetchSlots(hashes, key, Math.min(hashes.length, key + KEYS_PER_BATCH));
      }
      numbers[key] = numberOf(list, key, hashes[key]);
    }
    return numbers;
  }

  static int hashOf(KeyList list, int key) {
    return (int) list.hash(key, 0);
  }

  private void fetchSlots(int[] hashes, int from, int to) {
    for (int key = from; key < to; key++) {
      fetched += slots[home(hashes[key])];
    }
  }

  private int numberOf(KeyList list, int key, int hash) {
    int at = home(hash);
    for (; slots[at] != FREE; at = after(at)) {
      if (hashInSlot(slots[at]) == hash && keys.isSame(numberInSlot(slots[at]), list, key)) {
        return numberInSlot(slots[at]);
      }
    }
    int number = keys.add(list, key);
    slots[at] = (long) hash << Integer.SIZE | (number + 1);
    if (keys.size() > slots.length / 2) {
      grow();
    }
    return number;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long slot : old) {
      if (slot != FREE) {
        int at = home(hashInSlot(slot));
        while (slots[at] != FREE) {
          at = after(at);
        }
        slots[at] = slot;
      }
    }
  }

  private int home(int hash) {
    return hash & (slots.length - 1);
  }

  private int after(int at) {
    return (at + 1) & (slots.length - 1);
  }

  private static int hashInSlot(long slot) {
    return (int) (slot >>> Integer.SIZE);
  }

  private static int numberInSlot(long slot) {
    return (int) slot - 1;
  }
}
