package io.wildling.internal.prose;

import io.wildling.internal.text.Words;
import java.util.Arrays;

/** The words of a chunk that have been found not to be prose. */
final class Marks {
  private final boolean[] marked = new boolean[Words.CAPACITY];
  private int count;

  void clear() {
    if (count > 0) {
      Arrays.fill(marked, false);
      count = 0;
    }
  }

  int count() {
    return count;
  }

  boolean has(int word) {
    return marked[word];
  }

  void add(int word) {
    count += marked[word] ? 0 : 1;
    marked[word] = true;
  }

  /** Marks the words that start within this range of the chunk's characters. */
  void addRange(Words words, int from, int to) {
    for (int word = words.firstFrom(from); word < words.count() && words.from(word) < to; word++) {
      add(word);
    }
  }

  /** Takes the words out with their signs, which would otherwise count against their neighbours. */
  void dropFrom(Words words) {
    if (count == 0) {
      return;
    }
    for (int word = 0; word <= words.count(); word++) {
      if ((word < words.count() && marked[word]) || (word > 0 && marked[word - 1])) {
        Signs.blankBefore(words, word);
      }
    }
    words.drop(marked);
    clear();
  }
}
