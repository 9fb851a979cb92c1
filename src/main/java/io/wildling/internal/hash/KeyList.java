package io.wildling.internal.hash;

import io.wildling.internal.support.Portable;
import java.util.Arrays;

/** A growing list of keys in one character array: far smaller than millions of strings. */
public final class KeyList {
  private char[] chars = new char[64];
  private int[] starts = new int[16];
  private int size;

  /** Adds a key and returns its number. */
  public int add(CharSequence key) {
    int start = makeRoom(key.length());
    for (int i = 0; i < key.length(); i++) {
      chars[start + i] = key.charAt(i);
    }
    return size++;
  }

  /** The same for a key of another list. */
  public int add(KeyList other, int key) {
    int start = makeRoom(other.length(key));
    System.arraycopy(other.chars, other.start(key), chars, start, other.length(key));
    return size++;
  }

  /** Whether one of these keys has the same characters as one of another list. */
  public boolean isSame(int key, KeyList other, int otherKey) {
    return Portable.equal(
        chars, start(key), end(key), other.chars, other.start(otherKey), other.end(otherKey));
  }

  /** Returns where the next key starts. */
  private int makeRoom(int length) {
    int end = Math.addExact(starts[size], length);
    if (end > chars.length) {
      chars = Arrays.copyOf(chars, Math.max(end, chars.length + chars.length / 2));
    }
    if (size + 2 > starts.length) {
      starts = Arrays.copyOf(starts, starts.length + starts.length / 2);
    }
    starts[size + 1] = end;
    return starts[size];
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
