package io.wildling.internal.output;

import io.wildling.internal.dataset.Shard;
import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.RecordSource;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Takes the records of all shards. Closing it discards what has not been completed. */
public interface Destination extends Closeable {
  /** How many shards may be written at a time. */
  int lanes();

  /** The counts that an earlier run gave to {@link ShardOutput#commit}, if it did this shard. */
  Optional<List<String>> earlierCounts(Shard shard) throws IOException;

  ShardOutput open(Shard shard, RecordSource source, List<AddedColumn> added) throws IOException;

  /** Ends a run in which every shard is done. */
  void finish() throws IOException;
}
