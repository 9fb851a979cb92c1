package io.wildling.internal.io;

import io.wildling.internal.support.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Opens text files one after another, and keeps its place in a tar archive. So an archive's files,
 * in their own order, take one pass over it. Each must be closed before the next is opened.
 */
public final class Opener implements Closeable {
  private @Nullable Archive archive;

  public DecodedReader open(Path file, Decoding decoding) throws IOException {
    Optional<Path> above = Archive.above(file);
    return above.isEmpty()
        ? TextFiles.open(file, decoding)
        : TextFiles.open(member(above.get(), file), file.toString(), decoding);
  }

  @Override
  public void close() throws IOException {
    if (archive != null) {
      archive.close();
      archive = null;
    }
  }

  /** The bytes of a file in an archive. They last until the next are asked for. */
  InputStream member(Path above, Path file) throws IOException {
    Optional<InputStream> ahead = archive == null ? Optional.empty() : archive.seek(file);
    if (ahead.isPresent()) {
      return ahead.get();
    }
    close();
    archive = new Archive(above);
    return archive
        .seek(file)
        .orElseThrow(() -> new BadInputException(file + ": no such file in the archive"));
  }
}
