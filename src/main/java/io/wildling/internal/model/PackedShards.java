package io.wildling.internal.model;

import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.binary.BinaryWriter;
import io.wildling.internal.hash.Footprint;
import io.wildling.internal.hash.PackedTable;
import java.io.IOException;

/** Shards that are each one {@link PackedTable}: the fast layout, for the default guard. */
final class PackedShards extends Shards {
  private final PackedTable[] tables;

  PackedShards(int seed, PackedTable[] tables) {
    super(seed);
    this.tables = tables;
  }

  @Override
  public void find(char[] chars, Probe probe) {
    hash(chars, probe);
    for (int i = probe.done; i < probe.count; i++) {
      probe.shards[i] = shardOf(probe.hashes[i], tables.length);
      probe.edges[i] = tables[probe.shards[i]].edge(probe.hashes[i]);
    }
    for (int i = probe.done; i < probe.count; i++) {
      probe.slots[i] = tables[probe.shards[i]].slotOfEdge(probe.edges[i]);
    }
    for (int i = probe.done; i < probe.count; i++) {
      int shard = probe.shards[i];
      int slot = probe.slots[i];
      long hash = probe.hashes[i];
      probe.found(
          i,
          hash,
          shard,
          slot,
          slot < 0 ? Postings.MISSING : tables[shard].guardedValue(slot, hash));
    }
  }

  @Override
  public int count() {
    return tables.length;
  }

  @Override
  public int slots(int shard) {
    return tables[shard].size();
  }

  @Override
  public int value(int shard, int slot) {
    return tables[shard].value(slot);
  }

  @Override
  ModelSize size() {
    long bytes = Footprint.array(tables.length, Integer.BYTES);
    long slots = 0;
    for (PackedTable table : tables) {
      bytes += table.bytes();
      slots += table.size();
    }
    long guards = slots * Byte.BYTES;
    long values = slots * Character.BYTES;
    return new ModelSize(bytes - guards - values, guards, values, 0, Footprint.object(2));
  }

  @Override
  void writeShard(BinaryWriter out, int shard) throws IOException {
    tables[shard].write(out);
  }

  static PackedShards read(BinaryReader in, int seed, int count) throws IOException {
    PackedTable[] tables = new PackedTable[count];
    for (int shard = 0; shard < count; shard++) {
      tables[shard] = PackedTable.read(in);
    }
    return new PackedShards(seed, tables);
  }
}
