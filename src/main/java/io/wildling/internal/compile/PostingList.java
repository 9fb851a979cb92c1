package io.wildling.internal.compile;

import io.wildling.internal.hash.KeyList;
import it.unimi.dsi.fastutil.floats.FloatList;
import java.util.ArrayList;
import java.util.List;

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
    return starts[keys.size()];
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

  /**
   * A key that one language has twice, as a hand-edited word may be, gets the sum of its values.
   * The later postings move down in place, and leave the ends of the arrays unused.
   */
  private void mergeRepeats() {
    int written = 0;
    for (int key = 0, posting = 0; key < keys.size(); key++) {
      int oldEnd = end(key);
      starts[key] = written;
      for (; posting < oldEnd; posting++) {
        if (written > starts[key] && languages[written - 1] == languages[posting]) {
          values[written - 1] += values[posting];
        } else {
          languages[written] = languages[posting];
          values[written] = values[posting];
          worths[written++] = worths[posting];
        }
      }
    }
    starts[keys.size()] = written;
  }

  /** Takes the entries of one language after another, and groups them by key. */
  static final class Builder {
    /** A language's entries, with numbers for their keys. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Numbered(int[] keys, FloatList values, FloatList worths) {}

    private final KeyNumbers numbers = new KeyNumbers();
    private final List<Numbered> byLanguage = new ArrayList<>();

    /** The languages get their indexes in the order of the calls, even with no entries. */
    void addLanguage(Entries entries) {
      byLanguage.add(
          new Numbered(numbers.numbersOf(entries.keys()), entries.values(), entries.worths()));
    }

    /** A counting sort by key. */
    PostingList build() {
      int[] starts = countStarts();
      int size = starts[starts.length - 1];
      PostingList list =
          new PostingList(
              numbers.keys(), starts, new short[size], new float[size], new float[size]);
      int[] next = starts.clone();
      for (int language = 0; language < byLanguage.size(); language++) {
        Numbered entries = byLanguage.get(language);
        for (int entry = 0; entry < entries.keys.length; entry++) {
          int posting = next[entries.keys[entry]]++;
          list.languages[posting] = (short) language;
          list.values[posting] = entries.values.getFloat(entry);
          list.worths[posting] = entries.worths.getFloat(entry);
        }
      }
      list.mergeRepeats();
      return list;
    }

    private int[] countStarts() {
      int[] starts = new int[numbers.keys().size() + 1];
      for (Numbered entries : byLanguage) {
        for (int key : entries.keys) {
          starts[key + 1]++;
        }
      }
      for (int key = 1; key < starts.length; key++) {
        starts[key] += starts[key - 1];
      }
      return starts;
    }
  }
}
