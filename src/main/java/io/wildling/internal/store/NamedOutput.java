package io.wildling.internal.store;

import io.wildling.internal.support.Problems;
import java.io.IOException;
import java.io.OutputStream;

/** Puts a name on a stream's failures: the JDK's "No space left on device" does not say where. */
public final class NamedOutput extends OutputStream {
  private interface Step {
    void run() throws IOException;
  }

  private final OutputStream out;
  private final String name;

  public NamedOutput(OutputStream out, String name) {
    this.out = out;
    this.name = name;
  }

  @Override
  public void write(int b) throws IOException {
    named(() -> out.write(b));
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    named(() -> out.write(bytes, from, length));
  }

  @Override
  public void flush() throws IOException {
    named(out::flush);
  }

  @Override
  public void close() throws IOException {
    named(out::close);
  }

  private void named(Step step) throws IOException {
    try {
      step.run();
    } catch (IOException e) {
      throw new IOException(name + ": " + Problems.describe(e), e);
    }
  }
}
