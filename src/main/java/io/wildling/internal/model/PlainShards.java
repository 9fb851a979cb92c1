package io.wildling.internal.model;

import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.binary.BinaryWriter;
import io.wildling.internal.hash.Footprint;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.hash.KeyGuard;
import io.wildling.internal.hash.PerfectHash;
import java.io.IOException;

/** Shards whose perfect hash, guard and values are arrays of their own. They take any guard. */
public final class PlainShards extends Shards {
  private final PerfectHash[] hashes;
  private final KeyGuard[] guards;
  private final char[][] values;

  PlainShards(int seed, PerfectHash[] hashes, KeyGuard[] guards, char[][] values) {
    super(seed);
    this.hashes = hashes;
    this.guards = guards;
    this.values = values;
  }

  @Override
  public void find(char[] chars, Probe probe) {
    hash(chars, probe);
    for (int i = probe.done; i < probe.count; i++) {
      probe.shards[i] = shardOf(probe.hashes[i], hashes.length);
      probe.edges[i] = hashes[probe.shards[i]].edge(probe.hashes[i]);
    }
    findSlots(probe);
    for (int i = probe.done; i < probe.count; i++) {
      int shard = probe.shards[i];
      int slot = probe.slots[i];
      long hash = probe.hashes[i];
      int value =
          slot < 0
              ? Postings.MISSING
              : values[shard][slot]
                  & ~guards[shard].rejection(slot, hash, chars, probe.from[i], probe.to[i]);
      probe.found(i, hash, shard, slot, value);
    }
  }

  /** Fetches the probable values along with the labels, which saves a wait for memory. */
  private void findSlots(Probe probe) {
    int fetched = 0;
    for (int i = probe.done; i < probe.count; i++) {
      int shard = probe.shards[i];
      probe.slots[i] = hashes[shard].slotOfEdge(probe.edges[i]);
      int near = PerfectHash.nearSlot(probe.edges[i]);
      if (near < values[shard].length) {
        fetched += values[shard][near] + guards[shard].touch(near);
      }
    }
    probe.fetched = fetched;
  }

  @Override
  public int count() {
    return hashes.length;
  }

  @Override
  public int slots(int shard) {
    return hashes[shard].size();
  }

  @Override
  public int value(int shard, int slot) {
    return values[shard][slot];
  }

  public KeyGuard guard(int shard) {
    return guards[shard];
  }

  @Override
  ModelSize size() {
    long references = Footprint.array(hashes.length, Integer.BYTES);
    ModelSize size = new ModelSize(references, references, references, 0, Footprint.object(4));
    for (int shard = 0; shard < hashes.length; shard++) {
      size =
          size.plus(
              new ModelSize(
                  hashes[shard].bytes(), guards[shard].bytes(), Footprint.of(values[shard]), 0, 0));
    }
    return size;
  }

  @Override
  void writeShard(BinaryWriter out, int shard) throws IOException {
    hashes[shard].write(out);
    guards[shard].write(out);
  }

  @Override
  void writeValues(BinaryWriter out, int shard) throws IOException {
    out.writeChars(values[shard]);
  }

  @Override
  void readValues(BinaryReader in, int shard) throws IOException {
    values[shard] = in.readChars();
    in.require(values[shard].length == slots(shard), "a table's values are out of range");
  }

  static PlainShards read(BinaryReader in, int seed, int count, GuardKind kind) throws IOException {
    PerfectHash[] hashes = new PerfectHash[count];
    KeyGuard[] guards = new KeyGuard[count];
    for (int shard = 0; shard < count; shard++) {
      hashes[shard] = PerfectHash.read(in);
      guards[shard] = kind.read(in, hashes[shard].size());
    }
    return new PlainShards(seed, hashes, guards, new char[count][]);
  }
}
