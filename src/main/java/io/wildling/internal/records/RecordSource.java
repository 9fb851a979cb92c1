package io.wildling.internal.records;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One file's records, in order and in fixed memory. It is for one thread at a time. */
public interface RecordSource extends Closeable {
  /** What messages call the file. */
  String name();

  RecordFormat format();

  /** Which fields are read, for people: {@code the text is "body"}. */
  String choice();

  /**
   * The next record, or null after the last. Work that can wait should be left to {@link
   * RawRecord#parse}, which runs on all processors.
   *
   * @throws IOException if the rest of the file cannot be read
   */
  @Nullable RawRecord next() throws IOException;

  /** Whether a record can be had without waiting for a pipe. */
  default boolean isReady() throws IOException {
    return true;
  }

  /** Whether this source's writers can write the other's records too. */
  boolean hasSameColumns(RecordSource other);

  /**
   * Starts a file in this source's format, with some columns added after its own. There may be
   * hundreds of writers at once, and they may outlive the source.
   *
   * @param out buffered by the caller, who also closes it
   * @throws IOException if an added column's name is taken: {@link AddedColumn#requireUnused}
   */
  RecordWriter newWriter(OutputStream out, List<AddedColumn> added) throws IOException;
}
