package io.wildling.internal.corpus;

import io.wildling.internal.io.Archive;
import io.wildling.internal.io.Opener;
import io.wildling.internal.io.TableLayout;
import io.wildling.internal.io.TextFiles;
import io.wildling.internal.model.csv.Labels;
import io.wildling.internal.model.csv.LanguageTable;
import io.wildling.internal.parquet.Parquet;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.tag.LanguageInfo;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files under some paths, each with its format, source and language. */
public final class Corpus {
  private static final Set<String> EXTENSIONS =
      Set.of(
          "txt", "text", "csv", "tsv", "tab", "jsonl", "ndjson", "json", "xml", "dev", "devtest",
          "train", "valid", "test");

  private final ReadOptions options;
  private final List<CorpusFile> files = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, LanguageInfo> described = new TreeMap<>();
  private final Set<Path> seen = new HashSet<>();
  private final Opener opener = new Opener();

  public Corpus(List<Path> paths, ReadOptions options) throws IOException {
    this.options = options;
    try (opener) {
      for (Path path : paths) {
        if (!Files.isDirectory(path)) {
          addFile(path, null);
        } else if (!addFolder(path, Layout.tagFolder(path, true))) {
          throw new BadInputException(
              path
                  + ": holds no corpus files, such as de.txt, de/*.txt or a labelled .csv or .jsonl"
                  + warnings.stream()
                      .limit(5)
                      .map(warning -> "; " + warning)
                      .collect(Collectors.joining()));
        }
      }
    }
  }

  public List<CorpusFile> files() {
    return files;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** What the corpus's own {@code languages.csv} says of a tag. */
  public Map<String, LanguageInfo> described() {
    return described;
  }

  private boolean addFolder(Path folder, Layout.@Nullable TagFolder inherited) throws IOException {
    if (!seen.add(folder.toRealPath())) {
      skip(folder, "it is read already");
      return true;
    }
    int before = files.size();
    for (Path entry : Layout.entries(folder)) {
      String name = TextFiles.plainName(entry);
      if (Layout.HIDDEN.matcher(name).matches()) {
        skip(entry, "it is hidden");
      } else if (Files.isDirectory(entry)) {
        if (Files.exists(entry.resolve("model.csv"))) {
          skip(entry, "it is a model");
        } else {
          addFolder(entry, inherited != null ? inherited : Layout.tagFolder(entry, false));
        }
      } else if (name.equalsIgnoreCase(LanguageTable.FILE) && isLanguageTable(entry)) {
        try (BufferedReader in = TextFiles.open(entry, options.decoding(warnings::add))) {
          for (LanguageInfo language : LanguageTable.read(in, entry.toString())) {
            described.put(Labels.toTag(language.tag()), language);
          }
        }
      } else {
        Optional<String> reason = reasonToSkip(entry, inherited != null);
        if (reason.isPresent()) {
          skip(entry, reason.get());
        } else {
          addFile(entry, inherited);
        }
      }
    }
    return files.size() > before;
  }

  private void skip(Path entry, String reason) {
    warnings.add("skipped " + entry + ": " + reason);
  }

  private Optional<String> reasonToSkip(Path file, boolean hasLanguage) throws IOException {
    String name = TextFiles.plainName(file);
    if (ReportFile.isOne(file)) {
      return Optional.of("it is part of a report");
    }
    if (Layout.DOCUMENT.matcher(name).matches()
        || (Layout.MAYBE_NOTES.matcher(name).matches() && !holdsCorpus(file, hasLanguage))) {
      return Optional.of("it looks like notes on the corpus; pass it by name to read it");
    }
    if (Layout.leipzigPart(file).filter(part -> !part.matches("sentences|words")).isPresent()) {
      return Optional.of("only a Leipzig corpus's sentences and words are read");
    }
    if (CorpusFile.extension(file).equals("json")
        && JsonFormat.name(JsonFormat.first(file, options, opener), options.textNames()) == null) {
      return Optional.of("it has no text field; choose one with --text-column");
    }
    if (Parquet.isOne(file)) {
      return Files.exists(file)
          ? Optional.empty()
          : Optional.of("Parquet cannot be read inside an archive; unpack it");
    }
    boolean known =
        (hasLanguage && name.indexOf('.') < 0)
            || Layout.isExtracted(file)
            || Archive.isOne(file)
            || EXTENSIONS.contains(CorpusFile.extension(file));
    return known ? Optional.empty() : Optional.of("not a known kind of corpus file");
  }

  /** Whether a file has labelled texts, or in a language's folder anything but a list of codes. */
  private boolean holdsCorpus(Path file, boolean hasLanguage) throws IOException {
    CorpusFile.Format format;
    try {
      format = CorpusFile.recognise(file, options, opener);
    } catch (BadInputException noCorpus) {
      return false;
    }
    if (format != LineFormat.PLAIN) {
      return format.isLabelled() || hasLanguage;
    }
    return hasLanguage
        && !options.peek(file, opener).stream()
            .allMatch(line -> line.strip().matches("\\p{Graph}*"));
  }

  private void addFile(Path file, Layout.@Nullable TagFolder folder) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          file + (Files.exists(file) ? ": not a regular file" : ": no such file or folder"));
    }
    if (!seen.add(file.toRealPath())) {
      skip(file, "it is read already");
      return;
    }
    if (Archive.isOne(file)) {
      addArchive(file, folder);
      return;
    }
    CorpusFile.Format format = CorpusFile.recognise(file, options, opener);
    Path parent = Layout.parent(file);
    Layout.TagFolder named =
        folder != null || Layout.isTag(Layout.stem(file)) ? folder : Layout.tagFolder(parent, true);
    if (format.isLabelled()) {
      files.add(new CorpusFile(file, parent, null, format, options));
    } else if (named != null) {
      files.add(new CorpusFile(file, Layout.parent(named.path()), named.tag(), format, options));
    } else if (Layout.isExtracted(file)) {
      throw new BadInputException(
          file
              + ": no folder above it names its language; put WikiExtractor's output in one such as"
              + " de/");
    } else {
      files.add(new CorpusFile(file, parent, Layout.tag(Layout.stem(file), file), format, options));
    }
  }

  /** A file's language is in its name, or else in that of the nearest folder, or of the archive. */
  private void addArchive(Path archive, Layout.@Nullable TagFolder folder) throws IOException {
    int before = files.size();
    Path source = Layout.parent(folder == null ? archive : folder.path());
    for (Path file : Archive.files(archive)) {
      Optional<String> reason =
          Layout.HIDDEN.matcher(TextFiles.plainName(file)).matches()
              ? Optional.of("it is hidden")
              : reasonToSkip(file, folder != null);
      if (reason.isPresent()) {
        skip(file, reason.get());
        continue;
      }
      CorpusFile.Format format = CorpusFile.recognise(file, options, opener);
      String name =
          Stream.iterate(file, path -> path != null && path.startsWith(archive), Path::getParent)
              .filter(path -> !TextFiles.plainName(path).matches("[A-Z]{2}"))
              .map(Layout::stem)
              .filter(Layout::isTag)
              .findFirst()
              .orElse(Layout.stem(file));
      String tag =
          format.isLabelled() ? null : folder != null ? folder.tag() : Layout.tag(name, file);
      files.add(new CorpusFile(file, source, tag, format, options));
    }
    if (files.size() == before) {
      throw new BadInputException(archive + ": holds no corpus files");
    }
  }

  private boolean isLanguageTable(Path file) throws IOException {
    return TableLayout.withHeader(
            options.peek(file, opener),
            h -> h.contains("tag") && options.textNames().stream().noneMatch(h::contains))
        .isPresent();
  }
}
