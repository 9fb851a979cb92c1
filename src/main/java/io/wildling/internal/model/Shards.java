package io.wildling.internal.model;

import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.binary.BinaryWriter;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.hash.JenkinsHash;
import io.wildling.internal.hash.KeyGuard;
import io.wildling.internal.hash.PackedTable;
import io.wildling.internal.hash.PerfectHash;
import java.io.IOException;

/**
 * The const-tables of a lexicon, as they are stored. Its keys are dealt out to several, to keep
 * every array small: G1 rounds a large one up to whole regions, which would cost megabytes.
 */
public abstract sealed class Shards implements KeyFinder permits PlainShards, PackedShards {
  private static final int PLAIN = 0;
  private static final int PACKED = 1;

  /** The least that a shard takes in a file. */
  private static final int MIN_BYTES = 20;

  final int seed;

  Shards(int seed) {
    this.seed = seed;
  }

  /** Takes each shard's parts, and packs them if the guard allows it. */
  public static Shards of(int seed, PerfectHash[] hashes, KeyGuard[] guards, char[][] values) {
    if (!(guards[0] instanceof KeyGuard.Fingerprint8)) {
      return new PlainShards(seed, hashes, guards, values);
    }
    PackedTable[] tables = new PackedTable[hashes.length];
    for (int shard = 0; shard < tables.length; shard++) {
      tables[shard] =
          PackedTable.of(hashes[shard], (KeyGuard.Fingerprint8) guards[shard], values[shard]);
    }
    return new PackedShards(seed, tables);
  }

  /** Uses bits that neither the bucket nor the fingerprint does. */
  public static int shardOf(long hash, int shardCount) {
    return (((int) hash >>> 16) * shardCount) >>> 16;
  }

  public abstract int count();

  public abstract int slots(int shard);

  public abstract int value(int shard, int slot);

  abstract ModelSize size();

  /** The first step of a look-up: each key gets its hash and its shard. */
  final void hash(char[] chars, Probe probe) {
    int shards = count();
    for (int i = probe.done; i < probe.count; i++) {
      Probe.Key key = probe.keys[i];
      key.hash = JenkinsHash.hash(chars, key.from, key.to, seed);
      key.shard = shardOf(key.hash, shards);
    }
  }

  abstract void writeShard(BinaryWriter out, int shard) throws IOException;

  /** Values that are not packed are stored after all the shards, each beside its lists. */
  void writeValues(BinaryWriter out, int shard) throws IOException {}

  void readValues(BinaryReader in, int shard) throws IOException {}

  final void write(BinaryWriter out) throws IOException {
    out.writeInt(this instanceof PackedShards ? PACKED : PLAIN);
    out.writeInt(seed);
    out.writeInt(count());
    for (int shard = 0; shard < count(); shard++) {
      writeShard(out, shard);
    }
  }

  /** Before format 4 nothing is packed. */
  static Shards read(BinaryReader in, int version, GuardKind guard) throws IOException {
    int layout = version < 4 ? PLAIN : in.readInt();
    in.require(layout == PLAIN || layout == PACKED, "unknown layout of a table");
    int seed = in.readInt();
    int count = in.readCount(MIN_BYTES);
    in.require(count > 0 && count < 1 << 15, "the number of shards is out of range");
    return layout == PACKED
        ? PackedShards.read(in, seed, count)
        : PlainShards.read(in, seed, count, guard);
  }
}
