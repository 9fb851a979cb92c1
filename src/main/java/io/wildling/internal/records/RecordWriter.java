package io.wildling.internal.records;

import java.io.IOException;

/** Writes records of the source that made it. It is for one thread at a time. */
public interface RecordWriter {
  /** A blank record is written as it is, whatever the edit. */
  void write(ParsedRecord record, Edit edit) throws IOException;

  /** Roughly how much memory {@link #release} would free. It is asked after every record. */
  default long heldBytes() {
    return 0;
  }

  /**
   * Writes out what is held, such as a row group, and lets go of the buffers. More records may
   * follow. This is how hundreds of writers share a fixed amount of memory.
   */
  default void release() throws IOException {}

  /** Completes the file, which is valid even without a record. The stream stays open. */
  default void finish() throws IOException {}
}
