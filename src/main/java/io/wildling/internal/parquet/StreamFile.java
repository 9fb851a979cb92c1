package io.wildling.internal.parquet;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;

/**
 * Lets Parquet's writer write a part of a file. What it writes is thrown away, except while it is
 * sent to a stream.
 */
final class StreamFile extends PositionOutputStream implements OutputFile {
  private OutputStream out = OutputStream.nullOutputStream();
  private long position;

  /** Sends what follows to a stream that has come as far as the given position. */
  void sendTo(OutputStream stream, long streamPosition) {
    out = stream;
    position = streamPosition;
  }

  void stopSending() {
    out = OutputStream.nullOutputStream();
  }

  @Override
  public long getPos() {
    return position;
  }

  @Override
  public void write(int value) throws IOException {
    out.write(value);
    position++;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    out.write(bytes, offset, length);
    position += length;
  }

  @Override
  public PositionOutputStream create(long blockSizeHint) {
    return this;
  }

  @Override
  public PositionOutputStream createOrOverwrite(long blockSizeHint) {
    return this;
  }

  @Override
  public boolean supportsBlockSize() {
    return false;
  }

  @Override
  public long defaultBlockSize() {
    return 0;
  }
}
