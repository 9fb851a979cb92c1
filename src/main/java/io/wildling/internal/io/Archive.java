package io.wildling.internal.io;

import io.wildling.internal.support.BadInputException;
import io.wildling.internal.support.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** Streams the files in a tar archive. Each has a path as if the archive were a folder. */
public final class Archive {
  private Archive() {}

  public static boolean isOne(Path file) {
    return TextFiles.plainName(file).matches("(?i).*\\.(tar|tgz|tbz2|txz)")
        && Files.isRegularFile(file);
  }

  public static List<Path> files(Path archive) throws IOException {
    List<Path> files = new ArrayList<>();
    try (InputStream raw = Files.newInputStream(archive);
        TarArchiveInputStream in = unpack(raw, archive)) {
      for (TarArchiveEntry entry; (entry = next(in, archive)) != null; ) {
        if (holdsData(entry)) {
          files.add(path(archive, entry));
        }
      }
    }
    return files;
  }

  /** Opens a file that may lie in an archive. */
  static InputStream open(Path file) throws IOException {
    Optional<Path> archive = Files.exists(file) ? Optional.empty() : above(file);
    if (archive.isEmpty()) {
      return Files.newInputStream(file);
    }
    InputStream raw = Files.newInputStream(archive.get());
    try {
      TarArchiveInputStream in = unpack(raw, archive.get());
      for (TarArchiveEntry entry; (entry = next(in, archive.get())) != null; ) {
        if (holdsData(entry) && path(archive.get(), entry).equals(file)) {
          return in;
        }
      }
      throw new BadInputException(file + ": no such file in the archive");
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  private static Optional<Path> above(Path file) {
    Path parent = file.getParent();
    return parent == null ? Optional.empty() : isOne(parent) ? Optional.of(parent) : above(parent);
  }

  private static boolean holdsData(TarArchiveEntry entry) {
    return entry.isFile() && entry.getSize() > 0;
  }

  /** Without the steps that would lead out of the archive. */
  private static Path path(Path archive, TarArchiveEntry entry) {
    return archive.resolve(entry.getName().replaceAll("(?<![^/])\\.{0,2}/", ""));
  }

  private static TarArchiveInputStream unpack(InputStream raw, Path archive) throws IOException {
    return new TarArchiveInputStream(Unpacker.unpack(raw, archive.toString()), "UTF-8");
  }

  private static @Nullable TarArchiveEntry next(TarArchiveInputStream in, Path archive)
      throws IOException {
    try {
      return in.getNextEntry();
    } catch (IOException e) {
      throw new BadInputException(archive + ": " + Problems.describe(e), e);
    }
  }
}
