package io.wildling.internal.io;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** Opens text files, plain or compressed with gzip, bzip2 or xz. */
public final class TextFiles {
  private static final int PEEK_CHARS = 1 << 16;
  private static final int PEEK_LINES = 30;
  private static final int XZ_MEMORY_KB = 256 * 1024;

  private TextFiles() {}

  public static BufferedReader open(Path file, @Nullable Charset encoding) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      return new BufferedReader(new Decoder(decompress(in, file), file.toString(), encoding, null));
    } catch (IOException e) {
      in.close();
      throw new BadInputException(file + ": " + Problems.describe(e), e);
    }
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

  private static InputStream decompress(InputStream in, Path file) throws IOException {
    return switch (compression(file)) {
      case ".gz" -> new GZIPInputStream(in, 1 << 16);
      case ".bz2" -> new BZip2CompressorInputStream(in, true);
      case ".xz" ->
          XZCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .setMemoryLimitKiB(XZ_MEMORY_KB)
              .get();
      default -> in;
    };
  }

  private static String compression(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return List.of(".gz", ".bz2", ".xz").stream().filter(name::endsWith).findFirst().orElse("");
  }
}
