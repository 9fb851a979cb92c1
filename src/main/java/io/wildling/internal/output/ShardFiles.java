package io.wildling.internal.output;

import io.wildling.internal.records.Edit;
import io.wildling.internal.records.ParsedRecord;
import java.io.Closeable;
import java.io.IOException;

/** Writes one shard's records into staged files. */
interface ShardFiles extends Closeable {
  void write(String tag, ParsedRecord record, Edit edit) throws IOException;

  /** Completes and closes every file. */
  void finish() throws IOException;
}
