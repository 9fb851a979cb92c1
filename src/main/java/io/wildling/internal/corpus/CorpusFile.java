package io.wildling.internal.corpus;

import io.wildling.internal.io.Opener;
import io.wildling.internal.io.TextFiles;
import io.wildling.internal.parquet.Parquet;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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

    void read(CorpusFile file, Sink sink, Opener opener) throws IOException;
  }

  /** A format of text, which may be compressed and in any encoding. */
  public interface TextFormat extends Format {
    void read(BufferedReader in, RowSink rows) throws IOException;

    @Override
    default void read(CorpusFile file, Sink sink, Opener opener) throws IOException {
      try (BufferedReader in = opener.open(file.path, file.options.decoding(sink::note))) {
        read(in, new RowSink(file.path.toString(), file.tag, sink));
      }
    }
  }

  public void read(Sink sink) throws IOException {
    try (Opener opener = new Opener()) {
      read(sink, opener);
    }
  }

  /** Reading a corpus's files in their order with one opener takes one pass over each archive. */
  public void read(Sink sink, Opener opener) throws IOException {
    format.read(this, sink, opener);
  }

  /** The last part of the name before any compression suffix, in lower case. */
  static String extension(Path file) {
    String name = TextFiles.plainName(file);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  static Format recognise(Path file, ReadOptions options, Opener opener) throws IOException {
    if (Parquet.isOne(file)) {
      return ParquetFormat.recognise(file, options);
    }
    List<String> firstLines = options.peek(file, opener);
    if (firstLines.stream().allMatch(String::isBlank)) {
      return LineFormat.PLAIN;
    }
    Optional<TableFormat> leipzig =
        Layout.leipzigPart(file)
            .flatMap(part -> TableFormat.numberedRows(firstLines, part.equals("words")));
    if (leipzig.isPresent()) {
      return leipzig.get();
    }
    return switch (extension(file)) {
      case "csv", "tsv", "tab" -> TableFormat.recognise(file, firstLines, options);
      case "jsonl", "ndjson", "json" -> JsonFormat.recognise(file, options, opener);
      case "xml" -> new AbstractsFormat();
      default ->
          firstLines.get(0).startsWith("{\"")
                  && JsonFormat.name(JsonFormat.first(file, options, opener), options.textNames())
                      != null
              ? JsonFormat.recognise(file, options, opener)
              : TableFormat.isInText(file, firstLines, options)
                  ? TableFormat.recognise(file, firstLines, options)
                  : LineFormat.recognise(firstLines);
    };
  }
}
