package io.wildling.internal.model;

import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.binary.BinaryWriter;
import io.wildling.internal.hash.Footprint;
import io.wildling.internal.hash.PackedTable;
import io.wildling.internal.hash.PerfectHash;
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
    findEdges(probe);
    readLabels(probe);
    readValues(probe);
  }

  private void findEdges(Probe probe) {
    for (int i = probe.done; i < probe.count; i++) {
      Probe.Key key = probe.keys[i];
      key.edge = tables[key.shard].edge(key.hash);
      key.leftRecord = PackedTable.leftRecord(key.edge);
      key.rightRecord = PackedTable.rightRecord(key.edge);
    }
  }

  /** Nothing but the reads, which miss the cache: see {@link Probe}. */
  private void readLabels(Probe probe) {
    for (int i = probe.done; i < probe.count; i++) {
      Probe.Key key = probe.keys[i];
      key.sumOfLabels = tables[key.shard].sumOfLabels(key.leftRecord, key.rightRecord);
    }
  }

  private void readValues(Probe probe) {
    for (int i = probe.done; i < probe.count; i++) {
      Probe.Key key = probe.keys[i];
      key.slot = PerfectHash.slot(key.edge, key.sumOfLabels);
      key.first =
          key.slot < 0 ? Postings.MISSING : tables[key.shard].guardedValue(key.slot, key.hash);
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
