package io.wildling.internal.hash;

import java.util.Arrays;

/** A growing list of keys in one character array: far smaller than millions of strings. */
public final class KeyList {
  private char[] chars = new char[64];
  private int[] starts = new int[16];
  private int size;

  /** Adds a key and returns its number. */
  public int add(CharSequence key) {
    int start = starts[size];
    int end = Math.addExact(start, key.length());
    if (end > chars.length) {
      chars = Arrays.copyOf(chars, Math.max(end, chars.length + chars.length / 2));
    }
    if (size + 2 > starts.length) {
      starts = Arrays.copyOf(starts, starts.length + starts.length / 2);
    }
    for (int i = start; i < end; i++) {
      chars[i] = key.charAt(i - start);
    }
    starts[size + 1] = end;
    return size++;
  }

  public int size() {
    return size;
  }

  public char[] chars() {
    return chars;
  }

  public int start(int key) {
    return starts[key];
  }

  public int end(int key) {
    return starts[key + 1];
  }

  public int length(int key) {
    return end(key) - start(key);
  }

  public long hash(int key, long seed) {
    return JenkinsHash.hash(chars, start(key), end(key), seed);
  }

  public String get(int key) {
    return new String(chars, start(key), length(key));
  }
}
