package io.wildling.internal.corpus;

import io.wildling.internal.io.Decoding;
import io.wildling.internal.io.Opener;
import io.wildling.internal.io.TextFiles;
import io.wildling.internal.records.Fields;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.text.Tokenizer;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to read corpus files. A column is a name, a number from 1, or absent for the usual names. */
public record ReadOptions(
    @Nullable Charset encoding,
    @Nullable String labelColumn,
    List<String> textColumns,
    @Nullable Boolean header)
    implements Fields.Chooser {
  public static final ReadOptions DEFAULT = new ReadOptions(null, null, List.of(), null);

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
    return new ReadOptions(charset, labelColumn, textColumns, header);
  }

  public ReadOptions withColumns(@Nullable String label, @Nullable String text) {
    return new ReadOptions(encoding, label, text == null ? List.of() : List.of(text), header);
  }

  /** Several columns make one text together, such as a subject and a body. */
  public ReadOptions withTextColumns(List<String> columns) {
    return new ReadOptions(encoding, labelColumn, List.copyOf(columns), header);
  }

  /** The first of the text's columns. */
  public @Nullable String textColumn() {
    return textColumns.isEmpty() ? null : textColumns.get(0);
  }

  @Override
  public Fields choose(String file, List<String> columns) throws IOException {
    List<String> names = columns.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    List<String> texts = textPaths().stream().map(path -> named(path, names)).toList();
    if (texts.isEmpty()) {
      String usual = firstAmong(names, TEXT_NAMES);
      if (usual == null) {
        throw new BadInputException(
            file
                + ": "
                + JsonFields.missing(TEXT_NAMES, columns)
                + "; choose one with --text-column");
      }
      Columns.requireClearText(file, names, List.of(), this);
      texts = List.of(usual);
    }
    return new Fields(
        texts,
        labelColumn == null ? firstAmong(names, LABEL_NAMES) : named(labelNames().get(0), names),
        firstAmong(names, JsonFormat.SCRIPT_NAMES));
  }

  /** The name of a column that may be given by its number. */
  static String named(String column, List<String> names) {
    int place = Columns.find(names, List.of(column));
    return place < 0 ? column : names.get(place);
  }

  private static @Nullable String firstAmong(List<String> names, List<String> wanted) {
    return wanted.stream().filter(names::contains).findFirst().orElse(null);
  }

  /** Whether a table whose columns are chosen by number has a header; null to tell by its rows. */
  public ReadOptions withHeader(@Nullable Boolean hasHeader) {
    return new ReadOptions(encoding, labelColumn, textColumns, hasHeader);
  }

  /** Two readings are the same to training and testing if they have the same words. */
  Decoding decoding(Consumer<String> notes) {
    return new Decoding(
        encoding, new EncodingGuesser(text -> new Tokenizer().split(text)), notes, null);
  }

  /** The file's first lines. */
  List<String> peek(Path file, Opener opener) throws IOException {
    try (BufferedReader in = opener.open(file, decoding(note -> {}))) {
      return TextFiles.peek(in);
    }
  }

  /** The names to try for the label, best first. */
  List<String> labelNames() {
    return labelColumn == null ? LABEL_NAMES : List.of(labelColumn.toLowerCase(Locale.ROOT));
  }

  /** The names to try for the text's first column, best first. */
  List<String> textNames() {
    return textColumns.isEmpty() ? TEXT_NAMES : textPaths().subList(0, 1);
  }

  /** All the text's columns that were asked for, in lower case. */
  List<String> textPaths() {
    return textColumns.stream().map(column -> column.toLowerCase(Locale.ROOT)).distinct().toList();
  }
}
