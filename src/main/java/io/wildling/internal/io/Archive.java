package io.wildling.internal.io;

import io.wildling.internal.support.BadInputException;
import io.wildling.internal.support.Problems;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A tar archive, open at one of its files. Each file has a path as if the archive were a folder. A
 * compressed archive can only be read forwards, so its files are cheapest in their own order.
 */
public final class Archive implements Closeable {
  /** So much of a file can be read again without going back: enough to recognise its format. */
  private static final int REWIND_BYTES = 1 << 23;

  private final Path path;
  private final TarArchiveInputStream entries;
  private @Nullable Path current;
  private InputStream content = InputStream.nullInputStream();

  Archive(Path path) throws IOException {
    this.path = path;
    InputStream raw = Files.newInputStream(path);
    try {
      entries = new WholeTar(Unpacker.unpack(raw, path.toString()));
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  public static boolean isOne(Path file) {
    return TextFiles.plainName(file).matches("(?i).*\\.(tar|tgz|tbz2|txz)")
        && Files.isRegularFile(file);
  }

  /** The files that are not empty, in the archive's order. */
  public static List<Path> files(Path path) throws IOException {
    Set<Path> files = new LinkedHashSet<>();
    try (Archive archive = new Archive(path)) {
      for (Path file; (file = archive.next()) != null; ) {
        files.add(file);
      }
    }
    return List.copyOf(files);
  }

  /** The archive that a file lies in, if any. */
  public static Optional<Path> above(Path file) {
    return Files.exists(file)
        ? Optional.empty()
        : Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
            .filter(Archive::isOne)
            .findFirst();
  }

  /**
   * A file's bytes, unless it lies behind the place that was reached. Closing them does nothing.
   */
  Optional<InputStream> seek(Path file) throws IOException {
    if (file.equals(current)) {
      return rewound();
    }
    while (file.startsWith(path) && (current = next()) != null) {
      if (file.equals(current)) {
        content =
            new BufferedInputStream(entries) {
              @Override
              public void close() {}
            };
        content.mark(REWIND_BYTES);
        return Optional.of(content);
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() throws IOException {
    entries.close();
  }

  private Optional<InputStream> rewound() {
    try {
      content.reset();
      return Optional.of(content);
    } catch (IOException readTooFar) {
      return Optional.empty();
    }
  }

  private @Nullable Path next() throws IOException {
    try {
      for (TarArchiveEntry entry; (entry = entries.getNextEntry()) != null; ) {
        if (entry.isFile() && entry.getSize() > 0) {
          // Without the steps that would lead out of the archive.
          return path.resolve(entry.getName().replaceAll("(?<![^/])\\.{0,2}/", ""));
        }
      }
      return null;
    } catch (IOException e) {
      throw new BadInputException(path + ": " + Problems.describe(e), e);
    }
  }

  /** Insists on the empty record that ends a tar file, where the library takes any end for it. */
  private static final class WholeTar extends TarArchiveInputStream {
    private boolean hasEnded;

    WholeTar(InputStream in) {
      super(in, "UTF-8");
    }

    @Override
    protected byte @Nullable [] readRecord() throws IOException {
      byte[] record = super.readRecord();
      if (record == null && !hasEnded) {
        throw new EOFException();
      }
      hasEnded = isEOFRecord(record);
      return record;
    }
  }
}
