package io.wildling.internal.hash;

import io.wildling.internal.binary.BinaryReader;
import java.io.IOException;

/** Builds and reads each kind of {@link KeyGuard}. */
public enum GuardKind {
  NONE(0, "none"),
  BLOOM(1, "bloom"),
  FINGERPRINT_8(2, "fp8"),
  FINGERPRINT_16(3, "fp16"),
  KEYS(4, "keys");

  private final int code;

  private final String label;

  GuardKind(int code, String label) {
    this.label = label;
    this.code = code;
  }

  /** The kind's number in a compiled model. */
  public int code() {
    return code;
  }

  /** The kind's name on the command line and in reports. */
  public String label() {
    return label;
  }

  public static GuardKind readKind(BinaryReader in) throws IOException {
    int code = in.readInt();
    for (GuardKind kind : values()) {
      if (kind.code == code) {
        return kind;
      }
    }
    throw in.corrupt("unknown guard " + code);
  }

  /** What one more key of this length adds to the guard. */
  public double bytesPerKey(int keyLength) {
    return switch (this) {
      case NONE -> 0;
      case BLOOM -> 1.2;
      case FINGERPRINT_8 -> 1;
      case FINGERPRINT_16 -> 2;
      case KEYS -> 4 + 2 * keyLength;
    };
  }

  /** Guards a table whose slot s holds key {@code keyAtSlot[s]}, with hash {@code hashes[s]}. */
  public KeyGuard build(KeyList keys, int[] keyAtSlot, long[] hashes) {
    return switch (this) {
      case NONE -> new KeyGuard.None();
      case BLOOM -> BloomFilter.of(hashes);
      case FINGERPRINT_8 -> {
        byte[] prints = new byte[hashes.length];
        for (int slot = 0; slot < prints.length; slot++) {
          prints[slot] = (byte) hashes[slot];
        }
        yield new KeyGuard.Fingerprint8(prints);
      }
      case FINGERPRINT_16 -> {
        char[] prints = new char[hashes.length];
        for (int slot = 0; slot < prints.length; slot++) {
          prints[slot] = (char) hashes[slot];
        }
        yield new KeyGuard.Fingerprint16(prints);
      }
      case KEYS -> storeKeys(keys, keyAtSlot);
    };
  }

  public KeyGuard read(BinaryReader in, int slots) throws IOException {
    return switch (this) {
      case NONE -> new KeyGuard.None();
      case BLOOM -> BloomFilter.read(in);
      case FINGERPRINT_8 -> {
        byte[] prints = in.readBytes();
        in.require(prints.length == slots, "the fingerprints do not match the keys");
        yield new KeyGuard.Fingerprint8(prints);
      }
      case FINGERPRINT_16 -> {
        char[] prints = in.readChars();
        in.require(prints.length == slots, "the fingerprints do not match the keys");
        yield new KeyGuard.Fingerprint16(prints);
      }
      case KEYS -> readKeys(in, slots);
    };
  }

  private static KeyGuard storeKeys(KeyList keys, int[] keyAtSlot) {
    int[] starts = new int[keyAtSlot.length + 1];
    for (int slot = 0; slot < keyAtSlot.length; slot++) {
      starts[slot + 1] = starts[slot] + keys.length(keyAtSlot[slot]);
    }
    char[] chars = new char[starts[keyAtSlot.length]];
    for (int slot = 0; slot < keyAtSlot.length; slot++) {
      int key = keyAtSlot[slot];
      System.arraycopy(keys.chars(), keys.start(key), chars, starts[slot], keys.length(key));
    }
    return new KeyGuard.StoredKeys(starts, chars);
  }

  private static KeyGuard readKeys(BinaryReader in, int slots) throws IOException {
    int[] starts = in.readInts();
    char[] chars = in.readChars();
    in.require(
        starts.length == slots + 1 && starts[0] == 0 && starts[slots] == chars.length,
        "the stored keys do not match the table");
    for (int slot = 0; slot < slots; slot++) {
      in.require(starts[slot] <= starts[slot + 1], "the stored keys are out of order");
    }
    return new KeyGuard.StoredKeys(starts, chars);
  }
}
