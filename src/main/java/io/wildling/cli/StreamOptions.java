package io.wildling.cli;

import io.wildling.internal.corpus.EncodingGuesser;
import io.wildling.internal.io.DecodedReader;
import io.wildling.internal.io.Decoding;
import io.wildling.internal.io.TextFiles;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that stream a user's text. */
final class StreamOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.Encoding.class,
      description = "The input's encoding, as in windows-1252; by default it is recognised.")
  private @Nullable Charset encoding;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "By default one for each processor.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Nullable Charset encoding() {
    return encoding;
  }

  int threads() {
    return threads;
  }

  static String name(@Nullable Path file) {
    return !isFile(file) ? "standard input" : String.valueOf(file);
  }

  /**
   * {@code output} is what the command makes of a text, to tell whether a doubtful encoding
   * matters.
   */
  Decoding decoding(
      Function<String, Object> output,
      Consumer<String> notes,
      @Nullable Consumer<String> strayWarnings) {
    return new Decoding(encoding, new EncodingGuesser(output), notes, strayWarnings);
  }

  static DecodedReader open(@Nullable Path file, Terminal terminal, Decoding decoding)
      throws IOException {
    return file == null || !isFile(file)
        ? TextFiles.open(terminal.in(), name(file), decoding)
        : TextFiles.open(file, decoding);
  }

  /** The input if it can be read only once, and null if it is a file. */
  static @Nullable InputStream pipe(@Nullable Path file, Terminal terminal) throws IOException {
    if (file == null || !isFile(file)) {
      return terminal.in();
    }
    boolean isPipe = Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    return isPipe ? new FileInputStream(file.toFile()) : null;
  }

  /** As opposed to a standard stream. */
  static boolean isFile(@Nullable Path file) {
    return file != null && !file.toString().equals("-");
  }
}
