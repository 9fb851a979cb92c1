package io.wildling.internal.output;

import io.wildling.internal.store.NamedOutput;
import io.wildling.internal.store.StagedFolder;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Holds a shard's outputs until all are complete. They have numbers for names, so that no other
 * program's search for *.parquet finds half a file. A target is a path below the output folder.
 */
final class Stage implements Closeable {
  private final Path folder;
  private final StagedFolder scratch;
  private final Map<Path, Path> staged = new LinkedHashMap<>();

  /** What a killed run left under the same {@code key} is cleared away. */
  Stage(Path folder, Path key) throws IOException {
    this.folder = folder;
    try {
      scratch = new StagedFolder(key);
    } catch (IOException e) {
      throw e.getCause() instanceof IOException cause ? NamedOutput.failure(folder, cause) : e;
    }
  }

  /** Where a target's content is, or will be. */
  Path file(Path target) {
    Path next = scratch.path().resolve(String.valueOf(staged.size()));
    return staged.computeIfAbsent(target, unused -> next);
  }

  /** Opens a target, to write at its end. */
  OutputStream append(Path target) throws IOException {
    try {
      return new NamedOutput(
          Files.newOutputStream(file(target), StandardOpenOption.CREATE, StandardOpenOption.APPEND),
          folder.resolve(target).toString());
    } catch (IOException e) {
      throw NamedOutput.failure(folder.resolve(target), e);
    }
  }

  List<Path> targets() {
    return List.copyOf(staged.keySet());
  }

  void publish(Path target) throws IOException {
    Path file = folder.resolve(target);
    try {
      Path parent = file.getParent();
      if (parent != null && !Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      Files.move(file(target), file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw NamedOutput.failure(file, e);
    }
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }
}
