package io.wildling.internal.train.trie;

/** Unsigned values of a fixed number of bits, end to end. */
final class PackedArray {
  private final long[] words;
  private final int bitsPerValue;
  private final long mask;

  PackedArray(int length, int bitsPerValue) {
    this.words = new long[(int) ((long) length * bitsPerValue / 64 + 2)];
    this.bitsPerValue = bitsPerValue;
    this.mask = (1L << bitsPerValue) - 1;
  }

  int get(int index) {
    long bit = (long) index * bitsPerValue;
    int word = (int) (bit >>> 6);
    // Two shifts, because Java takes a shift by 64 as a shift by 0.
    return (int) ((words[word] >>> bit | words[word + 1] << 1 << ~bit) & mask);
  }

  void set(int index, int value) {
    long bit = (long) index * bitsPerValue;
    int word = (int) (bit >>> 6);
    long change = get(index) ^ value;
    words[word] ^= change << bit;
    words[word + 1] ^= change >>> 1 >>> ~bit;
  }

  long bytes() {
    return (long) Long.BYTES * words.length;
  }
}
