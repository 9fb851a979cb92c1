package io.wildling.internal.store;

import io.wildling.internal.support.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A kind of file that Wildling writes, known by how it starts. A file is written whole or not at
 * all, and replaces only an empty file or one of its own kind.
 *
 * @param name what messages call it, with its article
 * @param start its first bytes, in ASCII; empty if nothing marks the kind
 */
public record FileKind(String name, String start) {
  /** Produces a file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public boolean matches(Path file) throws IOException {
    byte[] expected = start.getBytes(StandardCharsets.US_ASCII);
    try (InputStream in = Files.newInputStream(file)) {
      return expected.length > 0 && Arrays.equals(in.readNBytes(expected.length), expected);
    }
  }

  /** Fails as {@link #write} would, for a caller that has long work to do first. */
  public void requireReplaceable(Path file) throws IOException {
    if (!Files.exists(file)) {
      return;
    }
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(file + ": is not a regular file; name a file to write");
    }
    if (Files.size(file) > 0 && !matches(file)) {
      throw new BadInputException(
          file + ": is not " + name + ", so it is not overwritten; move it, or write elsewhere");
    }
  }

  public void write(Path file, Content content) throws IOException {
    requireReplaceable(file);
    try (StagedFile staged = new StagedFile(file)) {
      content.writeTo(staged.out());
      staged.publish();
    }
  }
}
