package io.wildling.internal.model.csv;

import io.wildling.internal.binary.BinaryFormat;
import io.wildling.internal.io.TableReader;
import io.wildling.internal.io.TextFiles;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.support.Problems;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.text.Tokenizer;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a model folder, one language at a time. {@link CsvModelWriter} describes the files. */
public final class CsvModel {
  static final int FORMAT = 2;
  static final String SETTINGS = "model.csv";
  static final String WORDS = "words";
  static final String GRAMS = "trigrams";
  static final String HELD_OUT = "heldback";

  static final List<String> FOLDERS = List.of(WORDS, GRAMS, HELD_OUT);

  private record Settings(int format, int tokenizer, OptionalLong budget) {}

  private final Path folder;
  private final @Nullable Charset encoding;
  private final Settings settings;
  private final List<LanguageInfo> languages;

  public CsvModel(Path folder, @Nullable Charset encoding) throws IOException {
    if (!Files.isRegularFile(folder.resolve(SETTINGS))) {
      throw new BadInputException(
          folder
              + (Files.exists(folder)
                  ? ": not a CSV model folder: it has no " + SETTINGS
                  : ": no such folder"));
    }
    this.folder = folder;
    this.encoding = encoding;
    this.settings = readSettings();
    Path table = folder.resolve(LanguageTable.FILE);
    try (BufferedReader in = TextFiles.open(table, encoding)) {
      List<LanguageInfo> listed = LanguageTable.read(in, table.toString());
      this.languages =
          settings.format() == 1 ? listed.stream().map(Catalogue::withWebPages).toList() : listed;
    }
    if (languages.isEmpty()) {
      throw new BadInputException(table + ": lists no language");
    }
  }

  Path folder() {
    return folder;
  }

  /** The size that the model is compiled to unless the caller names another. */
  public OptionalLong budget() {
    return settings.budget();
  }

  /** The version of the tokenizer that made the words. */
  public int tokenizer() {
    return settings.tokenizer();
  }

  public List<LanguageInfo> languages() {
    return languages;
  }

  public Profile read(LanguageInfo language) throws IOException {
    return new Profile(
        language,
        readWords(language, Integer.MAX_VALUE),
        readGrams(language, Integer.MAX_VALUE),
        readHeldOut(language));
  }

  /** The model's own files. Anything else in the folder is the user's. */
  Set<Path> files() throws IOException {
    Set<Path> files =
        new HashSet<>(List.of(folder.resolve(SETTINGS), folder.resolve(LanguageTable.FILE)));
    for (LanguageInfo language : languages) {
      for (String kind : FOLDERS) {
        Optional.ofNullable(find(kind, language)).ifPresent(files::add);
      }
    }
    return files;
  }

  /** A language's file in one of the three folders, compressed or not. */
  @Nullable Path find(String kind, LanguageInfo language) throws IOException {
    Path plain = folder.resolve(kind).resolve(Labels.fileName(language.tag()) + ".csv");
    Path packed = plain.resolveSibling(plain.getFileName() + ".gz");
    if (Files.exists(plain) && Files.exists(packed)) {
      throw new BadInputException(plain + " and " + packed + " both exist; remove one");
    }
    return Files.exists(plain) ? plain : Files.exists(packed) ? packed : null;
  }

  Path requireFile(String kind, LanguageInfo language) throws IOException {
    Path file = find(kind, language);
    if (file == null) {
      throw new BadInputException(
          String.format(
              "%s: %s/%s.csv.gz is missing, but %s lists the language",
              folder, kind, Labels.fileName(language.tag()), LanguageTable.FILE));
    }
    return file;
  }

  private Settings readSettings() throws IOException {
    Path file = folder.resolve(SETTINGS);
    OptionalLong budget = OptionalLong.empty();
    int format = 0;
    int tokenizer = 1;
    try (BufferedReader in = TextFiles.open(file, encoding)) {
      TableReader table = TableReader.withColumns(in, file.toString(), "key", "value");
      while (table.next()) {
        String key = table.get(table.column("key"));
        String value = table.get(table.column("value"));
        if (key.equalsIgnoreCase("format")) {
          format = version(table, key, value, FORMAT);
        } else if (key.equalsIgnoreCase("tokenizer")) {
          tokenizer = version(table, key, value, Tokenizer.VERSION);
        } else if (key.equalsIgnoreCase("budget_bytes")) {
          budget = OptionalLong.of(table.count(value));
        } else if (format > 0) {
          throw table.error("unknown key " + Problems.quote(key));
        }
      }
    }
    if (format == 0) {
      throw new BadInputException(file + ": has no row for the format version");
    }
    return new Settings(format, tokenizer, budget);
  }

  private static int version(TableReader table, String key, String value, int newest)
      throws IOException {
    long found = table.count(value);
    if (found < 1 || found > newest) {
      throw table.error(key + ": " + BinaryFormat.complaint(found, newest));
    }
    return (int) found;
  }

  /**
   * The first {@code limit} words, which are worth the most. They pass through the tokenizer, so
   * that one typed by hand is found in any form.
   */
  public List<Row> readWords(LanguageInfo language, int limit) throws IOException {
    Path file = requireFile(WORDS, language);
    Tokenizer tokenizer = new Tokenizer(tokenizer());
    CountFile.Kind words =
        new CountFile.Kind("word", "frequency", "a word", tokenizer::splitStored);
    List<Row> rows = new CountFile(file, encoding, words).read(limit);
    if (rows.isEmpty()) {
      throw new BadInputException(file + ": has no words");
    }
    return rows;
  }

  /** The first {@code limit} grams, which are worth the most. */
  public List<Row> readGrams(LanguageInfo language, int limit) throws IOException {
    CountFile.Kind grams =
        new CountFile.Kind("gram", "count", "a gram of 1 to 3 characters", CsvModel::asGram);
    return new CountFile(requireFile(GRAMS, language), encoding, grams).read(limit);
  }

  private static List<String> asGram(String cell) {
    return cell.isEmpty() || Grams.order(cell) > Grams.MAX_ORDER ? List.of() : List.of(cell);
  }

  public List<String> readHeldOut(LanguageInfo language) throws IOException {
    Path file = find(HELD_OUT, language);
    List<String> lines = new ArrayList<>();
    if (file != null) {
      try (BufferedReader in = TextFiles.open(file, encoding)) {
        TableReader table = TableReader.withColumns(in, file.toString(), "words");
        while (table.next()) {
          lines.add(table.get(table.column("words")));
        }
      }
    }
    return lines;
  }
}
