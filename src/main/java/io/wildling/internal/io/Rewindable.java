package io.wildling.internal.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;

/** Keeps what is read of a pipe, so that it can be read again from its start. */
public final class Rewindable extends InputStream {
  private final InputStream pipe;
  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();

  public Rewindable(InputStream pipe) {
    this.pipe = pipe;
  }

  /** The whole stream. This one must not be read any further; closing it leaves the pipe open. */
  public InputStream rewound() {
    return new SequenceInputStream(new ByteArrayInputStream(kept.toByteArray()), pipe);
  }

  @Override
  public int read() throws IOException {
    int b = pipe.read();
    if (b >= 0) {
      kept.write(b);
    }
    return b;
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    int count = pipe.read(bytes, from, length);
    kept.write(bytes, from, Math.max(0, count));
    return count;
  }

  @Override
  public int available() throws IOException {
    return pipe.available();
  }
}
