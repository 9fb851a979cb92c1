package io.wildling.internal.corpus;

import io.wildling.internal.io.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One file of a corpus, recognised by its name and first lines.
 *
 * @param source the folder whose files are counted together
 * @param tag the language of the whole file, or null if each row has its own label
 */
public record CorpusFile(
    Path path, Path source, @Nullable String tag, Format format, ReadOptions options) {

  /** A way to read a file whose layout is known. */
  public interface Format {
    /** Whether the rows carry their own labels. */
    boolean isLabelled();

    void read(BufferedReader in, RowSink rows) throws IOException;
  }

  public void read(Sink sink) throws IOException {
    try (BufferedReader in = TextFiles.open(path, options.encoding())) {
      format.read(in, new RowSink(path.toString(), tag, sink));
    }
  }

  /** The last part of the name before any compression suffix, in lower case. */
  static String extension(Path file) {
    String name = TextFiles.plainName(file);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  static Format recognise(Path file, ReadOptions options) throws IOException {
    List<String> firstLines;
    try (BufferedReader in = TextFiles.open(file, options.encoding())) {
      firstLines = TextFiles.peek(in);
    }
    if (firstLines.stream().allMatch(String::isBlank)) {
      return LineFormat.PLAIN;
    }
    return switch (extension(file)) {
      case "csv", "tsv", "tab" -> TableFormat.recognise(file, firstLines, options);
      case "jsonl", "ndjson", "json" -> JsonLinesFormat.recognise(file, firstLines, options);
      case "xml" -> new AbstractsFormat();
      default -> LineFormat.recognise(firstLines);
    };
  }
}
