package io.wildling.internal.corpus;

import io.wildling.internal.io.Decoding;
import io.wildling.internal.io.TextFiles;
import io.wildling.internal.text.Tokenizer;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to read corpus files. A column is a name, a number from 1, or null for the usual names. */
public record ReadOptions(
    @Nullable Charset encoding,
    @Nullable String labelColumn,
    @Nullable String textColumn,
    @Nullable Boolean header) {
  public static final ReadOptions DEFAULT = new ReadOptions(null, null, null, null);

  private static final List<String> LABEL_NAMES =
      List.of(
          "language",
          "lang",
          "language_code",
          "lang_code",
          "language code",
          "tag",
          "label",
          "labels",
          "iso_639_3",
          "locale");
  private static final List<String> TEXT_NAMES =
      List.of(
          "text",
          "sentence",
          "content",
          "body",
          "message",
          "comment",
          "review",
          "description",
          "title");

  /** Names that are about as likely as each other to hold the text. */
  static final List<String> EQUAL_TEXT_NAMES = TEXT_NAMES.subList(3, 8);

  public ReadOptions withEncoding(Charset charset) {
    return new ReadOptions(charset, labelColumn, textColumn, header);
  }

  public ReadOptions withColumns(@Nullable String label, @Nullable String text) {
    return new ReadOptions(encoding, label, text, header);
  }

  /** Whether a table whose columns are chosen by number has a header; null to tell by its rows. */
  public ReadOptions withHeader(@Nullable Boolean hasHeader) {
    return new ReadOptions(encoding, labelColumn, textColumn, hasHeader);
  }

  /** Two readings are the same to training and testing if they have the same words. */
  Decoding decoding(Consumer<String> notes) {
    return new Decoding(
        encoding, new EncodingGuesser(text -> new Tokenizer().split(text)), notes, null);
  }

  /** The file's first lines. */
  List<String> peek(Path file) throws IOException {
    try (BufferedReader in = TextFiles.open(file, decoding(note -> {}))) {
      return TextFiles.peek(in);
    }
  }

  /** The names to try for the label, best first. */
  List<String> labelNames() {
    return labelColumn == null ? LABEL_NAMES : List.of(labelColumn.toLowerCase(Locale.ROOT));
  }

  List<String> textNames() {
    return textColumn == null ? TEXT_NAMES : List.of(textColumn.toLowerCase(Locale.ROOT));
  }
}
