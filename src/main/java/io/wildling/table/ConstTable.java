package io.wildling.table;

import io.wildling.internal.binary.BinaryFormat;
import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.binary.BinaryWriter;
import io.wildling.internal.hash.Footprint;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.hash.JenkinsHash;
import io.wildling.internal.hash.KeyGuard;
import io.wildling.internal.hash.KeyLayout;
import io.wildling.internal.hash.KeyList;
import io.wildling.internal.hash.PerfectHash;
import io.wildling.internal.hash.PerfectHashBuilder.CollisionException;
import io.wildling.internal.store.FileKind;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An immutable map from strings to ints that need not store its keys, safe to share between
 * threads.
 *
 * <p>It is a minimal perfect hash (Czech, Havas and Majewski, 1992) in buckets of at most 256 keys,
 * over Jenkins's lookup3, at 2.05 bytes a key. A key that was put in is always found. Any other key
 * is reported missing as often as the {@link Guard} allows, and otherwise gets some other key's
 * value. The same keys in the same order always give the same table.
 */
public final class ConstTable {
  private static final BinaryFormat FORMAT = new BinaryFormat("a const-table", "WILDCHMT", 1);

  private final int seed;
  private final PerfectHash hash;
  private final GuardKind kind;
  private final KeyGuard guard;
  private final int[] values;

  private ConstTable(int seed, PerfectHash hash, GuardKind kind, KeyGuard guard, int[] values) {
    this.seed = seed;
    this.hash = hash;
    this.kind = kind;
    this.guard = guard;
    this.values = values;
  }

  /**
   * Loads a table that {@link #save} wrote, in this release or an earlier one.
   *
   * @throws IOException if the file is missing, damaged or too new; the message says where
   */
  public static ConstTable load(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": is a folder, not a const-table");
    }
    try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
      BinaryReader in = new BinaryReader(stream, file.toString(), Files.size(file), true);
      FORMAT.readHeader(in);
      int seed = in.readInt();
      PerfectHash hash = PerfectHash.read(in);
      GuardKind kind = GuardKind.readKind(in);
      KeyGuard guard = kind.read(in, hash.size());
      int[] values = in.readInts();
      in.require(values.length == hash.size(), "the values do not match the keys");
      in.verifyChecksum();
      return new ConstTable(seed, hash, kind, guard, values);
    }
  }

  /**
   * Writes the table, whole or not at all. The same table gives the same bytes.
   *
   * @throws IOException if the file cannot be written, or holds something other than a const-table
   */
  public void save(Path file) throws IOException {
    new FileKind(FORMAT.name(), FORMAT.start())
        .write(file, out -> FORMAT.write(out, this::writeBody));
  }

  private void writeBody(BinaryWriter out) throws IOException {
    out.writeInt(seed);
    hash.write(out);
    out.writeInt(kind.code());
    guard.write(out);
    out.writeInts(values);
  }

  /** Starts a table with the given guard against unknown keys. */
  public static Builder builder(Guard guard) {
    return new Builder(guard);
  }

  /** Returns the key's value, or {@code missing} if the guard rejects the key. */
  public int getOrDefault(String key, int missing) {
    int index = indexOf(key);
    return index < 0 ? missing : values[index];
  }

  /**
   * Returns the key's own number from 0 to {@code size() - 1}, or -1 if the guard rejects the key.
   * Use it to keep values of any type in arrays of your own.
   */
  public int indexOf(String key) {
    // The spare characters let the hash read its last block whole.
    char[] chars = new char[key.length() + 6];
    key.getChars(0, key.length(), chars, 0);
    long keyHash = JenkinsHash.hash(chars, 0, key.length(), seed);
    int slot = hash.slot(keyHash);
    return slot < 0 ? -1 : slot | guard.rejection(slot, keyHash, chars, 0, key.length());
  }

  /** Returns the number of keys. */
  public int size() {
    return values.length;
  }

  /** Returns the heap bytes of the perfect hash alone. */
  public long hashBytes() {
    return hash.bytes();
  }

  /** Returns the heap bytes of the whole table: hash, guard and values. */
  public long totalBytes() {
    return Footprint.object(5) + hash.bytes() + guard.bytes() + Footprint.of(values);
  }

  /** Collects the entries of a {@link ConstTable}. Not safe to share between threads. */
  public static final class Builder {
    private final GuardKind guard;
    private final KeyList keys = new KeyList();
    private int[] values = new int[16];

    private Builder(Guard guard) {
      this.guard = GuardKind.valueOf(guard.name());
    }

    /** Adds an entry. */
    public Builder put(String key, int value) {
      int number = keys.add(Objects.requireNonNull(key, "key"));
      if (number == values.length) {
        values = Arrays.copyOf(values, 2 * number);
      }
      values[number] = value;
      return this;
    }

    /**
     * Builds the table.
     *
     * @throws IllegalArgumentException if a key was put twice; the message names it
     */
    public ConstTable build() {
      int[] all = IntStream.range(0, keys.size()).toArray();
      for (int seed = 0; ; seed++) {
        try {
          KeyLayout layout = new KeyLayout(keys, all, seed, guard);
          int[] bySlot = Arrays.stream(all).map(slot -> values[layout.keyAt(slot)]).toArray();
          return new ConstTable(seed, layout.hash(), guard, layout.guard(), bySlot);
        } catch (CollisionException e) {
          // Distinct keys that collide will part under the next seed; equal keys never.
          refuseDuplicates();
        }
      }
    }

    private void refuseDuplicates() {
      Set<String> seen = new HashSet<>();
      for (int key = 0; key < keys.size(); key++) {
        if (!seen.add(keys.get(key))) {
          throw new IllegalArgumentException("duplicate key \"" + keys.get(key) + "\"");
        }
      }
    }
  }
}
