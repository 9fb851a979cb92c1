package io.wildling.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * A folder that is filled beside its target and renamed into place, so that it appears whole or not
 * at all. What a killed process left behind is put right by the next one.
 */
public final class StagedFolder implements Closeable {
  private final Path target;
  private final Path workshop;
  private final Path staged;

  public StagedFolder(Path out) throws IOException {
    target = Files.exists(out) ? out.toRealPath() : out.toAbsolutePath().normalize();
    Path parent = target.getParent();
    if (parent == null) {
      throw new BadInputException(out + ": cannot replace the root folder");
    }
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    String prefix = "." + target.getFileName() + ".staged-";
    recover(parent, prefix);
    workshop = Files.createTempDirectory(parent, prefix + ProcessHandle.current().pid() + "-");
    staged = Files.createDirectory(workshop.resolve("new"));
  }

  /** Where to write. */
  public Path path() {
    return staged;
  }

  public void publish() throws IOException {
    if (Files.exists(target)) {
      Files.move(target, workshop.resolve("old"), StandardCopyOption.ATOMIC_MOVE);
    }
    Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    clear(workshop);
  }

  public static void deleteTree(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  private void recover(Path parent, String prefix) throws IOException {
    try (DirectoryStream<Path> siblings = Files.newDirectoryStream(parent)) {
      for (Path sibling : siblings) {
        String name = String.valueOf(sibling.getFileName());
        int dash = name.indexOf('-', prefix.length());
        long pid =
            name.startsWith(prefix) && dash > 0
                ? Counts.parse(name.substring(prefix.length(), dash))
                : -1;
        if (pid >= 0 && ProcessHandle.of(pid).isEmpty()) {
          clear(sibling);
        }
      }
    }
  }

  /** Puts the old folder back if the new one never took its place. */
  private void clear(Path folder) throws IOException {
    Path old = folder.resolve("old");
    if (Files.exists(old) && !Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      Files.move(old, target, StandardCopyOption.ATOMIC_MOVE);
    }
    deleteTree(folder);
  }
}
