package io.wildling;

import java.util.AbstractList;
import java.util.RandomAccess;

/** Languages by falling probability. Most callers read a few, so answers are made as they ask. */
final class Ranking extends AbstractList<Detection> implements RandomAccess {
  private static final int DIGITS = 1 << Byte.SIZE;

  private final Language[] languages;
  private final double[] probabilities;
  private final int[] places;

  /** Takes the places with at least the minimum. Of equals, {@code first} leads the others. */
  Ranking(Language[] languages, double[] byPlace, int first, double minimum) {
    this.languages = languages;
    probabilities = byPlace.clone();
    // An entry has a key above its place, so that sorting reads nothing else.
    long[] entries = new long[byPlace.length];
    int count = 0;
    for (int n = 0; first >= 0 && n < byPlace.length; n++) {
      int place = n == 0 ? first : n <= first ? n - 1 : n;
      if (byPlace[place] >= minimum) {
        entries[count++] = key(byPlace[place]) << Integer.SIZE | place;
      }
    }
    // A radix sort has no branches to mispredict, and leaves an insertion sort little to move.
    long[] spare = new long[count];
    sortByDigit(entries, spare, count, Integer.SIZE);
    sortByDigit(spare, entries, count, Integer.SIZE + Byte.SIZE);
    places = new int[count];
    for (int i = 0; i < count; i++) {
      int place = (int) entries[i];
      int at = i;
      for (; at > 0 && byPlace[places[at - 1]] < byPlace[place]; at--) {
        places[at] = places[at - 1];
      }
      places[at] = place;
    }
  }

  @Override
  public Detection get(int index) {
    return new Detection(languages[places[index]], probabilities[places[index]]);
  }

  @Override
  public int size() {
    return places.length;
  }

  private static void sortByDigit(long[] from, long[] to, int count, int shift) {
    int[] next = new int[DIGITS + 1];
    for (int i = 0; i < count; i++) {
      next[((int) (from[i] >> shift) & 0xFF) + 1]++;
    }
    for (int digit = 1; digit < DIGITS; digit++) {
      next[digit] += next[digit - 1];
    }
    for (int i = 0; i < count; i++) {
      to[next[(int) (from[i] >> shift) & 0xFF]++] = from[i];
    }
  }

  /** The high byte is the number of halvings from 1, and the low one a part of the next. */
  private static long key(double probability) {
    long below = Double.doubleToRawLongBits(1) - Double.doubleToRawLongBits(probability);
    return Math.min(0xFFFF, below >> 44);
  }
}
