package io.wildling.internal.hash;

import io.wildling.internal.binary.BinaryWriter;
import io.wildling.internal.support.Portable;
import java.io.IOException;

/** Tells a table's own keys from the strangers that a perfect hash sends to the same slots. */
public interface KeyGuard {
  /**
   * 0 for every key of the table and for as few others as the guard can afford, otherwise -1. It is
   * a mask and not a boolean so that a batch of look-ups need not branch on a cache miss.
   */
  int rejection(int slot, long hash, char[] chars, int from, int to);

  /** Reads the guard's memory for a slot, to have it in the cache. The result means nothing. */
  default int touch(int slot) {
    return 0;
  }

  long bytes();

  void write(BinaryWriter out) throws IOException;

  /** Admits everything. */
  final class None implements KeyGuard {
    @Override
    public int rejection(int slot, long hash, char[] chars, int from, int to) {
      return 0;
    }

    @Override
    public long bytes() {
      return Footprint.object(0);
    }

    @Override
    public void write(BinaryWriter out) {}
  }

  /** The low 8 bits of each key's hash. */
  final class Fingerprint8 implements KeyGuard {
    private final byte[] prints;

    Fingerprint8(byte[] prints) {
      this.prints = prints;
    }

    byte print(int slot) {
      return prints[slot];
    }

    @Override
    public int rejection(int slot, long hash, char[] chars, int from, int to) {
      return -((prints[slot] ^ (int) hash) & 0xFF) >> 31;
    }

    @Override
    public int touch(int slot) {
      return prints[slot];
    }

    @Override
    public long bytes() {
      return Footprint.object(1) + Footprint.of(prints);
    }

    @Override
    public void write(BinaryWriter out) throws IOException {
      out.writeBytes(prints);
    }
  }

  /** The low 16 bits of each key's hash. */
  final class Fingerprint16 implements KeyGuard {
    private final char[] prints;

    Fingerprint16(char[] prints) {
      this.prints = prints;
    }

    @Override
    public int rejection(int slot, long hash, char[] chars, int from, int to) {
      return -((prints[slot] ^ (int) hash) & 0xFFFF) >> 31;
    }

    @Override
    public int touch(int slot) {
      return prints[slot];
    }

    @Override
    public long bytes() {
      return Footprint.object(1) + Footprint.of(prints);
    }

    @Override
    public void write(BinaryWriter out) throws IOException {
      out.writeChars(prints);
    }
  }

  /** The keys themselves, end to end in slot order. */
  final class StoredKeys implements KeyGuard {
    private final int[] starts;
    private final char[] keys;

    StoredKeys(int[] starts, char[] keys) {
      this.starts = starts;
      this.keys = keys;
    }

    @Override
    public int rejection(int slot, long hash, char[] chars, int from, int to) {
      return Portable.equal(keys, starts[slot], starts[slot + 1], chars, from, to) ? 0 : -1;
    }

    public String key(int slot) {
      return new String(keys, starts[slot], starts[slot + 1] - starts[slot]);
    }

    @Override
    public long bytes() {
      return Footprint.object(2) + Footprint.of(starts) + Footprint.of(keys);
    }

    @Override
    public void write(BinaryWriter out) throws IOException {
      out.writeInts(starts);
      out.writeChars(keys);
    }
  }
}
