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
      Probe.Key key = probe.keys[i];
      key.edge = hashes[key.shard].edge(key.hash);
    }
    findSlots(probe);
    for (int i = probe.done; i < probe.count; i++) {
      Probe.Key key = probe.keys[i];
      key.first =
          key.slot < 0
              ? Postings.MISSING
              : values[key.shard][key.slot]
                  & ~guards[key.shard].rejection(key.slot, key.hash, chars, key.from, key.to);
    }
  }

  /** Fetches the probable values along with the labels, which saves a wait for memory. */
  private void findSlots(Probe probe) {
    int fetched = 0;
    for (int i = probe.done; i < probe.count; i++) {
      Probe.Key key = probe.keys[i];
      key.slot = hashes[key.shard].slotOfEdge(key.edge);
      int near = PerfectHash.nearSlot(key.edge);
      if (near < values[key.shard].length) {
        fetched += values[key.shard][near] + guards[key.shard].touch(near);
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
