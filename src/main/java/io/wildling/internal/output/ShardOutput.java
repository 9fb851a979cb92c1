package io.wildling.internal.output;

import io.wildling.internal.records.Edit;
import io.wildling.internal.records.ParsedRecord;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Takes the records of one shard. Closing it discards what has not been committed. */
public interface ShardOutput extends Closeable {
  void write(String tag, ParsedRecord record, Edit edit) throws IOException;

  void setAside(BadRow row) throws IOException;

  /** Lets a program that waits at the other end of a pipe see the records so far. */
  default void flush() throws IOException {}

  /** Completes the shard. Its counts are kept for a later run, in whatever form they have. */
  void commit(List<String> counts) throws IOException;
}
