package io.wildling.internal.compile;

import io.wildling.internal.hash.KeyList;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.shorts.ShortArrayList;

/**
 * All of a script's words or grams, before any is cut. A posting says that a language has a key,
 * with a value and a worth. Those of key k are numbered from {@code start(k)} up to {@code end(k)},
 * by rising language.
 */
final class PostingList {
  /**
   * Keeps the postings that are worth at least so much, in the script's first so many languages.
   */
  record Filter(float leastWorth, int languages) {}

  private final KeyList keys;
  private final int[] starts;
  private final short[] languages;
  private final float[] values;
  private final float[] worths;

  private PostingList(
      KeyList keys, int[] starts, short[] languages, float[] values, float[] worths) {
    this.keys = keys;
    this.starts = starts;
    this.languages = languages;
    this.values = values;
    this.worths = worths;
  }

  PostingList withWorths(float[] byPosting) {
    return new PostingList(keys, starts, languages, values, byPosting);
  }

  KeyList keys() {
    return keys;
  }

  int size() {
    return languages.length;
  }

  int start(int key) {
    return starts[key];
  }

  int end(int key) {
    return starts[key + 1];
  }

  int language(int posting) {
    return languages[posting];
  }

  float value(int posting) {
    return values[posting];
  }

  /** What the posting is worth for each byte that it takes. */
  float worth(int posting) {
    return worths[posting];
  }

  boolean isKept(int posting, Filter filter) {
    return worths[posting] >= filter.leastWorth() && languages[posting] < filter.languages();
  }

  int countKept(int key, Filter filter) {
    int kept = 0;
    for (int posting = start(key); posting < end(key); posting++) {
      kept += isKept(posting, filter) ? 1 : 0;
    }
    return kept;
  }

  /** Takes postings by rising language, and groups them by key. */
  static final class Builder {
    private final KeyNumbers numbers = new KeyNumbers();
    private final IntArrayList keyOfPosting = new IntArrayList();
    private final ShortArrayList languages = new ShortArrayList();
    private final FloatArrayList values = new FloatArrayList();
    private final FloatArrayList worths = new FloatArrayList();

    /** By key. */
    private final IntArrayList lastPostings = new IntArrayList();

    private int firstOfLanguage;

    /** A key that comes again in one language, as a hand-edited word may, adds to its value. */
    void add(String text, int language, double value, double worth) {
      int posting = keyOfPosting.size();
      if (posting > 0 && languages.getShort(posting - 1) != language) {
        firstOfLanguage = posting;
      }
      int key = numbers.numberOf(text);
      if (key == lastPostings.size()) {
        lastPostings.add(posting);
      } else if (lastPostings.getInt(key) < firstOfLanguage) {
        lastPostings.set(key, posting);
      } else {
        int earlier = lastPostings.getInt(key);
        values.set(earlier, (float) (values.getFloat(earlier) + value));
        return;
      }
      keyOfPosting.add(key);
      languages.add((short) language);
      values.add((float) value);
      worths.add((float) worth);
    }

    PostingList build() {
      KeyList keys = numbers.keys();
      int[] starts = new int[keys.size() + 1];
      keyOfPosting.forEach(key -> starts[key + 1]++);
      for (int key = 0; key < keys.size(); key++) {
        starts[key + 1] += starts[key];
      }
      int size = keyOfPosting.size();
      PostingList list =
          new PostingList(keys, starts, new short[size], new float[size], new float[size]);
      int[] next = starts.clone();
      for (int i = 0; i < size; i++) {
        int posting = next[keyOfPosting.getInt(i)]++;
        list.languages[posting] = languages.getShort(i);
        list.values[posting] = values.getFloat(i);
        list.worths[posting] = worths.getFloat(i);
      }
      return list;
    }
  }
}
