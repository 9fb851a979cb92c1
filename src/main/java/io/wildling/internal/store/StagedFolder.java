package io.wildling.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder that is filled beside its target and renamed into place: whole or not at all. */
public final class StagedFolder implements Closeable {
  private final Path target;
  private final StagingDirectory staging;

  public StagedFolder(Path out) throws IOException {
    target = out;
    try {
      staging = new StagingDirectory(out);
      Files.createDirectory(staging.staged());
    } catch (FileSystemException e) {
      throw NamedOutput.failure(out, e);
    }
  }

  /** Where to write. */
  public Path path() {
    return staging.staged();
  }

  public void publish() throws IOException {
    try {
      staging.publish();
    } catch (FileSystemException e) {
      throw NamedOutput.failure(target, e);
    }
  }

  @Override
  public void close() throws IOException {
    staging.close();
  }
}
