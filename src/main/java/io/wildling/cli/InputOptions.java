package io.wildling.cli;

import io.wildling.internal.corpus.ReadOptions;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for reading labelled text. */
final class InputOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.Encoding.class,
      description = "The files' encoding, as in windows-1252; by default it is recognised.")
  private @Nullable Charset encoding;

  @Option(
      names = "--label-column",
      paramLabel = "COLUMN",
      description = "The label's column or JSON field: a name, or a number from 1.")
  private @Nullable String labelColumn;

  @Option(
      names = "--text-column",
      paramLabel = "COLUMN",
      description = "The text's column or JSON field: a name, or a number from 1.")
  private @Nullable String textColumn;

  @Option(
      names = "--header",
      negatable = true,
      description = "With columns chosen by number: whether the first row is a header.")
  private @Nullable Boolean header;

  ReadOptions readOptions() {
    return new ReadOptions(encoding, null, List.of(), header).withColumns(labelColumn, textColumn);
  }

  void passTo(
      Consumer<Charset> toEncoding,
      Consumer<String> toLabel,
      Consumer<String> toText,
      Consumer<Boolean> toHeader) {
    Optional.ofNullable(header).ifPresent(toHeader);
    Optional.ofNullable(encoding).ifPresent(toEncoding);
    Optional.ofNullable(labelColumn).ifPresent(toLabel);
    Optional.ofNullable(textColumn).ifPresent(toText);
  }
}
