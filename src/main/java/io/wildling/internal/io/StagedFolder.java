package io.wildling.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder that is filled beside its target and renamed into place: whole or not at all. */
public final class StagedFolder implements Closeable {
  private final Workshop workshop;

  public StagedFolder(Path out) throws IOException {
    workshop = new Workshop(out);
    Files.createDirectory(workshop.staged());
  }

  /** Where to write. */
  public Path path() {
    return workshop.staged();
  }

  public void publish() throws IOException {
    workshop.publish();
  }

  @Override
  public void close() throws IOException {
    workshop.close();
  }
}
