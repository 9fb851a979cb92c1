package io.wildling.internal.hash;

import static java.lang.Integer.rotateLeft;

import java.util.Arrays;

/**
 * Bob Jenkins's lookup3 {@code hashlittle2}. A result holds his b in its high half and his c in its
 * low half, and a seed is laid out the same way.
 */
public final class JenkinsHash {
  private static final int BLOCK_CHARS = 6;

  private JenkinsHash() {}

  public static long hash(byte[] key, long seed) {
    char[] units = new char[(key.length + 1) / 2];
    for (int i = 0; i < key.length; i++) {
      units[i / 2] = (char) (units[i / 2] | (key[i] & 0xFF) << (8 * (i % 2)));
    }
    return hash(units, 0, units.length, key.length, seed);
  }

  /** Hashes the characters as their UTF-16LE bytes. */
  public static long hash(char[] chars, int from, int to, long seed) {
    return hash(chars, from, to, 2 * (to - from), seed);
  }

  private static long hash(char[] chars, int from, int to, int byteLength, long seed) {
    int a = 0xdeadbeef + byteLength + (int) seed;
    int b = a;
    int c = a + (int) (seed >>> 32);
    if (from == to) {
      return join(b, c);
    }
    int i = from;
    for (; to - i > BLOCK_CHARS; i += BLOCK_CHARS) {
      a += pair(chars, i);
      b += pair(chars, i + 2);
      c += pair(chars, i + 4);
      a = (a - c) ^ rotateLeft(c, 4);
      c += b;
      b = (b - a) ^ rotateLeft(a, 6);
      a += c;
      c = (c - b) ^ rotateLeft(b, 8);
      b += a;
      a = (a - c) ^ rotateLeft(c, 16);
      c += b;
      b = (b - a) ^ rotateLeft(a, 19);
      a += c;
      c = (c - b) ^ rotateLeft(b, 4);
      b += a;
    }
    int left = to - i;
    char[] tail = chars;
    if (i + BLOCK_CHARS > chars.length) {
      tail = Arrays.copyOfRange(chars, i, i + BLOCK_CHARS);
      i = 0;
    }
    // Reads a whole block and masks it: a switch on the length mispredicts on every other word.
    return finish(
        a + (pair(tail, i) & mask(left)),
        b + (pair(tail, i + 2) & mask(left - 2)),
        c + (pair(tail, i + 4) & mask(left - 4)));
  }

  private static long finish(int a, int b, int c) {
    c = (c ^ b) - rotateLeft(b, 14);
    a = (a ^ c) - rotateLeft(c, 11);
    b = (b ^ a) - rotateLeft(a, 25);
    c = (c ^ b) - rotateLeft(b, 16);
    a = (a ^ c) - rotateLeft(c, 4);
    b = (b ^ a) - rotateLeft(a, 14);
    c = (c ^ b) - rotateLeft(b, 24);
    return join(b, c);
  }

  private static int pair(char[] chars, int at) {
    return chars[at] | chars[at + 1] << 16;
  }

  /** Keeps none, the first or both of a pair's characters. */
  private static int mask(int charsLeft) {
    return (-charsLeft >> 31 & 0xFFFF) | ((1 - charsLeft) >> 31 & 0xFFFF0000);
  }

  private static long join(int b, int c) {
    return (long) b << 32 | (c & 0xFFFFFFFFL);
  }
}
