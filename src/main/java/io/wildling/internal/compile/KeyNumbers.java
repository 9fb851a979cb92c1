package io.wildling.internal.compile;

import io.wildling.internal.hash.KeyList;
import it.unimi.dsi.fastutil.HashCommon;

/**
 * Numbers keys in the order in which they first come. With millions of them a look-up costs its
 * cache misses, so a slot of the table holds both a key's hash and its number: a new key takes one.
 */
final class KeyNumbers {
  private static final long FREE = 0;

  private final KeyList keys = new KeyList();

  /** Open addressing, at most half full: the hash in the high half, and the number plus one. */
  private long[] slots = new long[16];

  KeyList keys() {
    return keys;
  }

  int numberOf(String key) {
    int hash = HashCommon.murmurHash3(key.hashCode());
    int at = home(hash);
    for (; slots[at] != FREE; at = after(at)) {
      if (hash(slots[at]) == hash && isKey(number(slots[at]), key)) {
        return number(slots[at]);
      }
    }
    int number = keys.add(key);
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
        int at = home(hash(slot));
        while (slots[at] != FREE) {
          at = after(at);
        }
        slots[at] = slot;
      }
    }
  }

  private boolean isKey(int number, String key) {
    boolean equal = keys.length(number) == key.length();
    for (int i = 0; equal && i < key.length(); i++) {
      equal = keys.chars()[keys.start(number) + i] == key.charAt(i);
    }
    return equal;
  }

  private int home(int hash) {
    return hash & (slots.length - 1);
  }

  private int after(int at) {
    return (at + 1) & (slots.length - 1);
  }

  private static int hash(long slot) {
    return (int) (slot >>> Integer.SIZE);
  }

  private static int number(long slot) {
    return (int) slot - 1;
  }
}
