package io.wildling.internal.store;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that is written beside its target and renamed into place: whole or not at all. */
public final class StagedFile implements Closeable {
  private final Path target;
  private final StagingDirectory staging;
  private final OutputStream out;

  public StagedFile(Path target) throws IOException {
    this.target = target;
    try {
      staging = new StagingDirectory(target);
      out =
          new BufferedOutputStream(
              new NamedOutput(Files.newOutputStream(staging.staged()), target.toString()));
    } catch (FileSystemException e) {
      throw NamedOutput.failure(target, e);
    }
  }

  public OutputStream out() {
    return out;
  }

  public void publish() throws IOException {
    out.close();
    try {
      staging.publish();
    } catch (FileSystemException e) {
      throw NamedOutput.failure(target, e);
    }
  }

  @Override
  public void close() throws IOException {
    try (staging) {
      out.close();
    }
  }
}
