package io.wildling.internal.io;

import io.wildling.internal.support.BadInputException;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Opens text files, plain or compressed with gzip, bzip2, xz or zstd. */
public final class TextFiles {
  private static final int PEEK_CHARS = 1 << 16;
  private static final int PEEK_LINES = 30;

  private TextFiles() {}

  public static DecodedReader open(Path file, @Nullable Charset encoding) throws IOException {
    return open(file, Decoding.strictly(encoding));
  }

  public static DecodedReader open(Path file, Decoding decoding) throws IOException {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": is a folder, not a file");
    }
    if (Archive.isOne(file)) {
      throw new BadInputException(
          file + ": is an archive; name a file in it, as in " + file.resolve("texts.csv"));
    }
    InputStream in = bytesOf(file);
    try {
      return open(in, file.toString(), decoding);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  public static DecodedReader open(InputStream in, String name, Decoding decoding)
      throws IOException {
    return new DecodedReader(new Decoder(Unpacker.unpack(in, name), name, decoding));
  }

  /** The file's name without a compression suffix. */
  public static String plainName(Path file) {
    String name = String.valueOf(file.getFileName());
    int length = compression(file).length();
    return name.substring(0, name.length() - length);
  }

  /** The first few lines, which stay unread. */
  public static List<String> peek(BufferedReader in) throws IOException {
    in.mark(PEEK_CHARS + 1);
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    int previous = 0;
    for (int i = 0, c; i < PEEK_CHARS && lines.size() < PEEK_LINES && (c = in.read()) >= 0; i++) {
      if (c == '\r' || (c == '\n' && previous != '\r')) {
        lines.add(line.toString());
        line.setLength(0);
      } else if (c != '\n') {
        line.append((char) c);
      }
      previous = c;
    }
    if (!line.isEmpty()) {
      lines.add(line.toString());
    }
    in.reset();
    return lines;
  }

  private static InputStream bytesOf(Path file) throws IOException {
    Optional<Path> archive = Archive.above(file);
    if (archive.isEmpty()) {
      return Files.newInputStream(file);
    }
    Opener opener = new Opener();
    try {
      return new FilterInputStream(opener.member(archive.get(), file)) {
        @Override
        public void close() throws IOException {
          opener.close();
        }
      };
    } catch (IOException e) {
      opener.close();
      throw e;
    }
  }

  static String compression(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return List.of(".gz", ".bz2", ".xz", ".zst", ".zstd").stream()
        .filter(name::endsWith)
        .findFirst()
        .orElse("");
  }
}
