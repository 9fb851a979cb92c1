package io.wildling.internal.textfile;

import io.wildling.internal.corpus.EncodingGuesser;
import io.wildling.internal.corpus.TextTable;
import io.wildling.internal.io.DecodedReader;
import io.wildling.internal.io.Decoding;
import io.wildling.internal.io.TextFiles;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.textfile.Reading.PlainLines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;

/** Opens a text file as records. It goes by the name's extension, or else by the first lines. */
public final class TextRecords {
  private static final Pattern OBJECT_START = Pattern.compile("\\s*\\{\\s*\"");

  private static final Pattern ARRAY_START = Pattern.compile("\\s*\\[\\s*(\\{|]|$)");

  private TextRecords() {}

  public static RecordSource open(Path file, Reading reading) throws IOException {
    DecodedReader in = TextFiles.open(file, decoding(reading));
    try {
      return recognise(
          in, file.toString(), extension(file), reading, () -> staysPlainUtf8(file, reading));
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  public static RecordSource open(InputStream stream, String name, Reading reading)
      throws IOException {
    DecodedReader in = TextFiles.open(stream, name, decoding(reading));
    return recognise(in, name, extension(Path.of(name)), reading, () -> true);
  }

  /** The last part of a file's name before any compression suffix, in lower case; or empty. */
  public static String extension(Path file) {
    String name = TextFiles.plainName(file);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  private static RecordSource recognise(
      DecodedReader in,
      String name,
      String extension,
      Reading reading,
      BooleanSupplier staysPlainUtf8)
      throws IOException {
    if (reading.plainLines() == PlainLines.ALWAYS) {
      return new LineRecords(in, name);
    }
    List<String> lines = TextFiles.peek(in);
    String first = lines.stream().filter(line -> !line.isBlank()).findFirst().orElse("");
    boolean isNamedJson = extension.matches("jsonl|ndjson|json");
    if (isNamedJson && ARRAY_START.matcher(first).lookingAt()) {
      throw new BadInputException(
          name
              + ": is one JSON array; write it as JSON Lines, an object a line, as jq -c '.[]'"
              + " does");
    }
    boolean isNamedTable = extension.matches("csv|tsv|tab");
    if (isNamedJson || (!isNamedTable && OBJECT_START.matcher(first).lookingAt())) {
      return new JsonRecords(in, name, lines, reading);
    }
    boolean mayBePlain = reading.plainLines() == PlainLines.IF_NO_TABLE;
    Optional<TextTable> table =
        first.isEmpty()
            ? Optional.empty()
            : TextTable.find(name, lines, extension, reading.options(), mayBePlain);
    if (table.isPresent()) {
      return new TableRecords(in, name, table.get(), staysPlainUtf8, reading.warnings());
    }
    // A data set may have empty shards.
    if (mayBePlain || (first.isEmpty() && isNamedTable)) {
      return new LineRecords(in, name);
    }
    throw new BadInputException(
        name
            + ": found no table with a text column, and no JSON Lines; choose a column with"
            + " --text-column, or use detect --lines for plain lines");
  }

  private static Decoding decoding(Reading reading) {
    return new Decoding(
        reading.options().encoding(),
        new EncodingGuesser(text -> text),
        reading.notes(),
        null,
        reading.goesPastBadRows());
  }

  /** A file's first letter beyond ASCII, which shows its encoding, may be far down. */
  private static boolean staysPlainUtf8(Path file, Reading reading) {
    if (!Files.isRegularFile(file)) {
      return true;
    }
    try (DecodedReader again = TextFiles.open(file, decoding(reading.quietly()))) {
      char[] chars = new char[1 << 16];
      for (int all = 0, count = 0; all < 0x80 && count >= 0; ) {
        count = again.read(chars);
        for (int i = 0; i < count; i++) {
          all |= chars[i];
        }
      }
      return again.isPlainUtf8();
    } catch (IOException reportedByTheRunItself) {
      return true;
    }
  }
}
