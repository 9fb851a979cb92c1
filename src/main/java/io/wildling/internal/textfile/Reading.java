package io.wildling.internal.textfile;

import io.wildling.internal.corpus.ReadOptions;
import java.util.function.Consumer;

/**
 * How to read a file of records.
 *
 * @param goesPastBadRows whether a byte that cannot be decoded spoils only its row, not the file
 * @param notes hears what was recognised, such as the encoding
 */
public record Reading(
    ReadOptions options,
    PlainLines plainLines,
    boolean goesPastBadRows,
    Consumer<String> notes,
    Consumer<String> warnings) {
  public Reading(
      ReadOptions options,
      PlainLines plainLines,
      Consumer<String> notes,
      Consumer<String> warnings) {
    this(options, plainLines, false, notes, warnings);
  }

  /** When each line of a file is a text by itself. */
  public enum PlainLines {
    NEVER,
    IF_NO_TABLE,
    ALWAYS
  }

  /** For a second look at a file. */
  public Reading quietly() {
    return new Reading(options, plainLines, goesPastBadRows, note -> {}, warning -> {});
  }
}
