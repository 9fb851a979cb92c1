package io.wildling.internal.model;

import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.binary.BinaryWriter;
import io.wildling.internal.hash.Footprint;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.hash.JenkinsHash;
import io.wildling.internal.hash.KeyGuard;
import io.wildling.internal.hash.PerfectHash;
import java.io.IOException;

/**
 * The const-table half of a lexicon: a perfect hash and a guard for each shard. Shards keep every
 * array small, because G1 rounds a large one up to whole regions, which would cost megabytes.
 */
public final class HashFinder implements KeyFinder {
  private final int seed;
  private final PerfectHash[] hashes;
  private final KeyGuard[] guards;

  public HashFinder(int seed, PerfectHash[] hashes, KeyGuard[] guards) {
    this.seed = seed;
    this.hashes = hashes;
    this.guards = guards;
  }

  /** Uses bits that neither the bucket nor the fingerprint does. */
  public static int shard(long hash, int shardCount) {
    return (((int) hash >>> 16) * shardCount) >>> 16;
  }

  /** Fetches the probable values along with the labels, which saves a wait for memory. */
  @Override
  public void locate(char[] chars, Probe probe, char[][] values) {
    int count = probe.count;
    for (int i = probe.done; i < count; i++) {
      probe.hashes[i] = JenkinsHash.hash(chars, probe.from[i], probe.to[i], seed);
    }
    for (int i = probe.done; i < count; i++) {
      long hash = probe.hashes[i];
      int shard = shard(hash, hashes.length);
      probe.shards[i] = shard;
      probe.edges[i] = hashes[shard].edge(hash);
    }
    int fetched = 0;
    for (int i = probe.done; i < count; i++) {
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
  public int rejection(char[] chars, Probe probe, int i) {
    return guards[probe.shards[i]].rejection(
        probe.slots[i], probe.hashes[i], chars, probe.from[i], probe.to[i]);
  }

  public int shardCount() {
    return hashes.length;
  }

  public int size(int shard) {
    return hashes[shard].size();
  }

  public KeyGuard guard(int shard) {
    return guards[shard];
  }

  ModelSize size() {
    long hashBytes = Footprint.object(3) + Footprint.array(hashes.length, 4);
    long guardBytes = Footprint.array(guards.length, 4);
    for (int shard = 0; shard < hashes.length; shard++) {
      hashBytes += hashes[shard].bytes();
      guardBytes += guards[shard].bytes();
    }
    return new ModelSize(hashBytes, guardBytes, 0, 0, 0);
  }

  void write(BinaryWriter out) throws IOException {
    out.writeInt(seed);
    out.writeInt(hashes.length);
    for (int shard = 0; shard < hashes.length; shard++) {
      hashes[shard].write(out);
      guards[shard].write(out);
    }
  }

  static HashFinder read(BinaryReader in, GuardKind kind) throws IOException {
    int seed = in.readInt();
    int shards = in.readCount(20);
    in.require(shards > 0 && shards < 1 << 15, "the number of shards is out of range");
    PerfectHash[] hashes = new PerfectHash[shards];
    KeyGuard[] guards = new KeyGuard[shards];
    for (int shard = 0; shard < shards; shard++) {
      hashes[shard] = PerfectHash.read(in);
      guards[shard] = kind.read(in, hashes[shard].size());
    }
    return new HashFinder(seed, hashes, guards);
  }
}
