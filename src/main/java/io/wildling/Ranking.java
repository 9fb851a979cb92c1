package io.wildling;

import java.util.AbstractList;
import java.util.RandomAccess;

/** Languages by falling probability. Most callers read a few, so answers are made as they ask. */
final class Ranking extends AbstractList<Detection> implements RandomAccess {
  /** Buckets are a quarter of a power of two wide, down to a probability of 2 to the -64th. */
  private static final int BUCKETS = 256;

  private static final int BUCKET_SHIFT = 50;

  private final Language[] languages;
  private final int[] places;
  private final double[] probabilities;

  /** Takes the places with at least the minimum. Of equals, {@code first} leads the others. */
  Ranking(Language[] languages, double[] byPlace, int first, double minimum) {
    this.languages = languages;
    // A bucket sort leaves little to move, in a fraction of the time that comparisons take.
    int[] next = new int[BUCKETS + 1];
    for (double probability : byPlace) {
      next[bucket(probability) + 1] += probability >= minimum ? 1 : 0;
    }
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      next[bucket + 1] += next[bucket];
    }
    places = new int[next[BUCKETS]];
    probabilities = new double[places.length];
    for (int n = 0; n < byPlace.length && places.length > 0; n++) {
      int place = n == 0 ? first : n <= first ? n - 1 : n;
      if (byPlace[place] >= minimum) {
        insert(next[bucket(byPlace[place])]++, place, byPlace[place]);
      }
    }
  }

  @Override
  public Detection get(int index) {
    return new Detection(languages[places[index]], probabilities[index]);
  }

  @Override
  public int size() {
    return places.length;
  }

  /** Moves up within its bucket; an earlier bucket holds only higher values and empty places. */
  private void insert(int end, int place, double probability) {
    int at = end;
    for (; at > 0 && probabilities[at - 1] > 0 && probabilities[at - 1] < probability; at--) {
      places[at] = places[at - 1];
      probabilities[at] = probabilities[at - 1];
    }
    places[at] = place;
    probabilities[at] = probability;
  }

  private static int bucket(double probability) {
    long below = Double.doubleToRawLongBits(1) - Double.doubleToRawLongBits(Math.abs(probability));
    return (int) Math.max(0, Math.min(BUCKETS - 1, below >> BUCKET_SHIFT));
  }
}
