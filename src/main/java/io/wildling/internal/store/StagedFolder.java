package io.wildling.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder that is filled beside its target and renamed into place: whole or not at all. */
public final class StagedFolder implements Closeable {
  private final StagingDirectory staging;

  public StagedFolder(Path out) throws IOException {
    staging = new StagingDirectory(out);
    Files.createDirectory(staging.staged());
  }

  /** Where to write. */
  public Path path() {
    return staging.staged();
  }

  public void publish() throws IOException {
    staging.publish();
  }

  @Override
  public void close() throws IOException {
    staging.close();
  }
}
