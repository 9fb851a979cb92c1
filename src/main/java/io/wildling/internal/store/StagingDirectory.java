package io.wildling.internal.store;

import io.wildling.internal.support.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A hidden folder beside a target, in which the target's next version is made. Its owner holds a
 * file lock, which the system releases when a process dies; so the next run can tell an abandoned
 * directory from a busy one, even across containers, where process ids mean nothing.
 */
final class StagingDirectory implements Closeable {
  /** Closing any channel to a file drops the process's lock on it, so ours are known by name. */
  private static final String THIS_PROCESS = UUID.randomUUID().toString().substring(0, 8) + "-";

  /** In the name of every staging directory. */
  static final String MARK = ".staged-";

  private static final String LOCK = "lock";
  private static final String OLD = "old";
  private static final int MAX_NAME = 40;

  private final Path target;
  private final Path folder;
  private final FileChannel lock;

  /** Also clears away what killed runs left of the same target. */
  StagingDirectory(Path out) throws IOException {
    target = Files.exists(out) ? out.toRealPath() : out.toAbsolutePath().normalize();
    Path parent = target.getParent();
    if (parent == null) {
      throw new BadInputException(out + ": cannot replace the root folder");
    }
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    String name = String.valueOf(target.getFileName());
    // A long name would leave no room for the rest.
    String prefix =
        "." + (name.length() > MAX_NAME ? Integer.toHexString(name.hashCode()) : name) + MARK;
    clearAbandoned(parent, prefix);
    folder = Files.createTempDirectory(parent, prefix + THIS_PROCESS);
    lock = openLock(folder);
    try {
      var unused = lock.lock();
    } catch (IOException noLocksHere) {
      // Then no other run gets the lock either, and each leaves the other's directory alone.
    }
  }

  /** Where to make the new version; nothing is there yet. */
  Path staged() {
    return folder.resolve("new");
  }

  void publish() throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      // What only its owner could read stays so.
      Files.setPosixFilePermissions(staged(), old.readAttributes().permissions());
    }
    if (Files.isDirectory(target)) {
      Files.move(target, folder.resolve(OLD), StandardCopyOption.ATOMIC_MOVE);
    }
    Files.move(staged(), target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      empty(folder);
    }
    remove(folder);
  }

  private void clearAbandoned(Path parent, String prefix) throws IOException {
    try (DirectoryStream<Path> siblings = Files.newDirectoryStream(parent)) {
      for (Path sibling : siblings) {
        String name = String.valueOf(sibling.getFileName());
        if (name.startsWith(prefix)
            && !name.startsWith(prefix + THIS_PROCESS)
            && isAbandoned(sibling)) {
          empty(sibling);
          remove(sibling);
        }
      }
    }
  }

  private static boolean isAbandoned(Path directory) {
    try (FileChannel channel = openLock(directory)) {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException notOursToClear) {
      return false;
    }
  }

  /** Puts the old folder back if the new one never took its place. */
  private void empty(Path directory) throws IOException {
    Path old = directory.resolve(OLD);
    if (Files.exists(old) && !Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      Files.move(old, target, StandardCopyOption.ATOMIC_MOVE);
    }
    try (Stream<Path> paths = Files.walk(directory)) {
      for (Path path : paths.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        if (!path.equals(directory.resolve(LOCK))) {
          Files.delete(path);
        }
      }
    }
  }

  private static void remove(Path directory) throws IOException {
    Files.deleteIfExists(directory.resolve(LOCK));
    Files.deleteIfExists(directory);
  }

  private static FileChannel openLock(Path directory) throws IOException {
    return FileChannel.open(
        directory.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }
}
