package io.wildling.internal.model.csv;

import io.wildling.internal.store.NamedOutput;
import io.wildling.internal.store.StagedFolder;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.text.Tokenizer;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * Writes a model folder, whole or not at all. Languages may be added from several threads.
 *
 * <pre>
 * model.csv              key,value: format, tokenizer, and budget_bytes if there is one
 * languages.csv          tag,name,script,iso639_3,literate_speakers,vocabulary,web_pages,role
 * words/TAG.csv.gz       word,frequency (per billion)
 * trigrams/TAG.csv.gz    gram,count
 * heldback/TAG.csv.gz    words: one held-out line's words, sorted
 * </pre>
 */
public final class CsvModelWriter implements Closeable {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  private final Path out;
  private final StagedFolder staged;

  /** Skeletons, by tag in lower case: on some file systems two cases would share a file. */
  private final Map<String, Profile> languages = new ConcurrentSkipListMap<>();

  public CsvModelWriter(Path out) throws IOException {
    requireReplaceable(out);
    this.out = out;
    this.staged = new StagedFolder(out);
    for (String folder : CsvModel.FOLDERS) {
      Files.createDirectory(staged.path().resolve(folder));
    }
  }

  public void add(Profile profile) throws IOException {
    LanguageInfo language = profile.info();
    register(profile);
    writeRows(file(CsvModel.WORDS, language), "word", "frequency", profile.words());
    writeRows(file(CsvModel.GRAMS, language), "gram", "count", profile.grams());
    try (CSVPrinter csv = open(file(CsvModel.HELD_OUT, language))) {
      csv.printRecord("words");
      for (String line : profile.heldOut()) {
        csv.printRecord(line);
      }
    }
  }

  /** Takes over the base's languages that have not been added, and its credits. */
  public void addMissingFrom(CsvModel base) throws IOException {
    for (LanguageInfo language : base.languages()) {
      if (!languages.containsKey(language.tag().toLowerCase(Locale.ROOT))) {
        add(base.read(language));
      }
    }
    Path credits = base.folder().resolve("SOURCES.md");
    if (Files.exists(credits) && !Files.exists(out.resolve("SOURCES.md"))) {
      Files.write(staged.path().resolve("SOURCES.md"), Files.readAllBytes(credits));
    }
  }

  /** Completes the model without publishing it, so that it can be checked first. */
  public CsvModel finish(OptionalLong budget) throws IOException {
    try (CSVPrinter csv = open(staged.path().resolve(CsvModel.SETTINGS))) {
      csv.printRecord("key", "value");
      csv.printRecord("format", CsvModel.FORMAT);
      csv.printRecord("tokenizer", Tokenizer.VERSION);
      if (budget.isPresent()) {
        csv.printRecord("budget_bytes", budget.getAsLong());
      }
    }
    try (CSVPrinter csv = open(staged.path().resolve(LanguageTable.FILE))) {
      LanguageTable.write(skeletons().stream().map(Profile::info).toList(), csv);
    }
    return new CsvModel(staged.path(), null);
  }

  /** The {@link Profile#skeleton} of each language so far. */
  public List<Profile> skeletons() {
    return List.copyOf(languages.values());
  }

  /** Puts the model in place. The user's own files in the model that it replaces are kept. */
  public void publish() throws IOException {
    requireReplaceable(out);
    if (Files.exists(out)) {
      keepUsersFiles(out.toRealPath());
    }
    staged.publish();
  }

  @Override
  public void close() throws IOException {
    staged.close();
  }

  private void register(Profile profile) throws IOException {
    LanguageInfo language = profile.info();
    Profile other =
        languages.putIfAbsent(language.tag().toLowerCase(Locale.ROOT), profile.skeleton());
    if (other != null) {
      throw new BadInputException(
          "the labels "
              + other.info().tag()
              + " and "
              + language.tag()
              + " differ only in case; use one");
    }
  }

  private void keepUsersFiles(Path old) throws IOException {
    Set<Path> replaced = isEmpty(old) ? Set.of() : new CsvModel(old, null).files();
    try (Stream<Path> paths = Files.walk(old)) {
      for (Path path : paths.filter(path -> !replaced.contains(path)).toList()) {
        Path kept = staged.path().resolve(old.relativize(path));
        if (Files.isDirectory(kept) && Files.isDirectory(path)) {
          continue;
        }
        // A language's plain file would clash with its compressed one.
        if (Files.exists(kept)
            || isOfNewLanguage(kept.resolveSibling(kept.getFileName() + ".gz"))) {
          throw new BadInputException(
              path + ": is no part of the old model, but the new one needs its name; move it");
        }
        Files.copy(path, kept, LinkOption.NOFOLLOW_LINKS);
      }
    }
  }

  private boolean isOfNewLanguage(Path file) {
    return languages.values().stream()
        .anyMatch(
            language ->
                CsvModel.FOLDERS.stream()
                    .anyMatch(kind -> file(kind, language.info()).equals(file)));
  }

  private static boolean isEmpty(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.findAny().isEmpty();
    }
  }

  private static void requireReplaceable(Path out) throws IOException {
    if (!Files.exists(out) || isEmpty(out)) {
      return;
    }
    try {
      var unused = new CsvModel(out, null);
    } catch (IOException e) {
      throw new BadInputException(
          out + ": is not a model folder, so it is not overwritten; name a new or empty one", e);
    }
  }

  private Path file(String kind, LanguageInfo language) {
    return staged.path().resolve(kind).resolve(Labels.fileName(language.tag()) + ".csv.gz");
  }

  private void writeRows(Path file, String keyHeader, String countHeader, List<Row> rows)
      throws IOException {
    try (CSVPrinter csv = open(file)) {
      csv.printRecord(keyHeader, countHeader);
      for (Row row : rows) {
        csv.print(row.key());
        csv.print(row.count());
        csv.println();
      }
    }
  }

  private CSVPrinter open(Path file) throws IOException {
    OutputStream bytes =
        new NamedOutput(
            Files.newOutputStream(file), out.resolve(staged.path().relativize(file)).toString());
    if (file.toString().endsWith(".gz")) {
      bytes = new GZIPOutputStream(bytes, 1 << 16);
    }
    return new CSVPrinter(
        new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8)), FORMAT);
  }
}
