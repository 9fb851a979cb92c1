package io.wildling.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file so that it appears whole or not at all. */
public final class WholeFile {
  /** Produces the file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

  public static void write(Path file, Content content) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file + ": is not a regular file; name a file to write");
    }
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path parent = target.resolveSibling("");
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    // A temporary folder, because a temporary file would be readable by its owner alone.
    Path workshop = Files.createTempDirectory(parent, ".staged-");
    try {
      Path staged = workshop.resolve("new");
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(staged))) {
        content.writeTo(out);
      }
      Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      StagedFolder.deleteTree(workshop);
    }
  }
}
