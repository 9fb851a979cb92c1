package io.wildling.internal.store;

import io.wildling.internal.support.Problems;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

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

  /** A failure under the name that the user gave, not that of the hidden file that we write. */
  public static IOException failure(Path target, IOException cause) {
    String problem = Problems.describe(cause);
    if (cause instanceof FileSystemException failed
        && String.valueOf(failed.getFile()).contains(StagingDirectory.MARK)) {
      problem = problem.substring(problem.lastIndexOf(": ") + 1).strip();
    }
    return new IOException(target + ": cannot be written: " + problem, cause);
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
