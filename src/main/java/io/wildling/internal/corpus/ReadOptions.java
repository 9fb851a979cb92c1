package io.wildling.internal.corpus;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How to read corpus files. A column is a name, a number from 1, or null for the usual names. */
public record ReadOptions(
    @Nullable Charset encoding, @Nullable String labelColumn, @Nullable String textColumn) {
  public static final ReadOptions DEFAULT = new ReadOptions(null, null, null);

  private static final List<String> LABEL_NAMES =
      List.of("language", "lang", "tag", "label", "labels", "iso_639_3", "locale");
  private static final List<String> TEXT_NAMES = List.of("text", "sentence", "content", "title");

  public ReadOptions withEncoding(Charset charset) {
    return new ReadOptions(charset, labelColumn, textColumn);
  }

  public ReadOptions withColumns(@Nullable String label, @Nullable String text) {
    return new ReadOptions(encoding, label, text);
  }

  /** The names to try for the label, best first. */
  List<String> labelNames() {
    return labelColumn == null ? LABEL_NAMES : List.of(labelColumn.toLowerCase(Locale.ROOT));
  }

  List<String> textNames() {
    return textColumn == null ? TEXT_NAMES : List.of(textColumn.toLowerCase(Locale.ROOT));
  }
}
