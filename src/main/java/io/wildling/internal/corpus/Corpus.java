package io.wildling.internal.corpus;

import io.wildling.internal.io.BadInputException;
import io.wildling.internal.io.TableLayout;
import io.wildling.internal.io.TextFiles;
import io.wildling.internal.model.csv.Catalogue;
import io.wildling.internal.model.csv.Labels;
import io.wildling.internal.model.csv.LanguageTable;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.Subtags;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files under some paths, each with its format, source and language. */
public final class Corpus {
  private static final Set<String> EXTENSIONS =
      Set.of(
          "txt", "text", "csv", "tsv", "tab", "jsonl", "ndjson", "xml", "dev", "devtest", "train",
          "valid", "test");
  private static final Pattern DOCUMENT =
      Pattern.compile("(?i)(readme|licen[cs]e|notice)(\\..*)?|.*\\.md");

  /** Publishers use these names for notes on a corpus, and some users for the corpus itself. */
  private static final Pattern MAYBE_NOTES =
      Pattern.compile("(?i)(sources?|metadata\\w*|labels)(\\..*)?");

  private static final Pattern HIDDEN = Pattern.compile("\\..*|__MACOSX");
  private static final Pattern WIKI_DUMP = Pattern.compile("([a-z_]+)wiki-.*");

  /** Folders that group a corpus's files and name no language. */
  private static final Set<String> GROUPINGS =
      Set.of(
          "dev", "raw", "src", "old", "new", "tmp", "txt", "csv", "tsv", "xml", "all", "val", "out",
          "big", "web", "set");

  private final ReadOptions options;
  private final List<CorpusFile> files = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, LanguageInfo> described = new TreeMap<>();
  private final Set<Path> seen = new HashSet<>();

  public Corpus(List<Path> paths, ReadOptions options) throws IOException {
    this.options = options;
    for (Path path : paths) {
      if (!Files.isDirectory(path)) {
        addFile(path, null);
      } else if (!addFolder(path, folderTag(path, true))) {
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

  /** A {@code <tag>/} folder, which names the language of all files below it. */
  private record TagFolder(Path path, String tag) {}

  private boolean addFolder(Path folder, @Nullable TagFolder inherited) throws IOException {
    if (!seen.add(folder.toRealPath())) {
      skip(folder, "it is read already");
      return true;
    }
    int before = files.size();
    for (Path entry : entries(folder)) {
      String name = TextFiles.plainName(entry);
      if (HIDDEN.matcher(name).matches()) {
        skip(entry, "it is hidden");
      } else if (Files.isDirectory(entry)) {
        if (Files.exists(entry.resolve("model.csv"))) {
          skip(entry, "it is a model");
        } else {
          addFolder(entry, inherited != null ? inherited : folderTag(entry, false));
        }
      } else if (name.equalsIgnoreCase(LanguageTable.FILE) && isLanguageTable(entry)) {
        try (BufferedReader in = TextFiles.open(entry, options.encoding())) {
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
    if (DOCUMENT.matcher(name).matches()
        || (MAYBE_NOTES.matcher(name).matches() && !holdsCorpus(file, hasLanguage))) {
      return Optional.of("it looks like notes on the corpus; pass it by name to read it");
    }
    boolean known =
        (hasLanguage && name.indexOf('.') < 0) || EXTENSIONS.contains(CorpusFile.extension(file));
    return known ? Optional.empty() : Optional.of("not a known kind of corpus file");
  }

  /** Whether a file has labelled texts, or in a language's folder anything but a list of codes. */
  private boolean holdsCorpus(Path file, boolean hasLanguage) throws IOException {
    CorpusFile.Format format;
    try {
      format = CorpusFile.recognise(file, options);
    } catch (BadInputException noCorpus) {
      return false;
    }
    if (format != LineFormat.PLAIN) {
      return format.isLabelled() || hasLanguage;
    }
    try (BufferedReader in = TextFiles.open(file, options.encoding())) {
      return hasLanguage
          && !TextFiles.peek(in).stream().allMatch(line -> line.strip().matches("\\p{Graph}*"));
    }
  }

  private void addFile(Path file, @Nullable TagFolder folder) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          file + (Files.exists(file) ? ": not a regular file" : ": no such file or folder"));
    }
    if (!seen.add(file.toRealPath())) {
      skip(file, "it is read already");
      return;
    }
    CorpusFile.Format format = CorpusFile.recognise(file, options);
    Path parent = parent(file);
    TagFolder named = folder != null || isLanguage(stem(file)) ? folder : folderTag(parent, true);
    if (format.isLabelled()) {
      files.add(new CorpusFile(file, parent, null, format, options));
    } else if (named != null) {
      files.add(new CorpusFile(file, parent(named.path()), named.tag(), format, options));
    } else {
      files.add(new CorpusFile(file, parent, tag(stem(file), file), format, options));
    }
  }

  /**
   * A folder names a language unless a file below it does. One that the user did not name itself
   * may also carry a label of the user's own, if no file below it names a language.
   */
  private @Nullable TagFolder folderTag(Path folder, boolean givenByUser) throws IOException {
    Path absolute = folder.toAbsolutePath().normalize();
    String name = String.valueOf(absolute.getFileName());
    if (GROUPINGS.contains(name.toLowerCase(Locale.ROOT))) {
      return null;
    }
    boolean known = isLanguage(name);
    if (givenByUser && !known) {
      return null;
    }
    List<Path> entries =
        entries(folder).stream()
            .filter(entry -> !HIDDEN.matcher(TextFiles.plainName(entry)).matches())
            .toList();
    boolean leaf = entries.stream().noneMatch(Files::isDirectory);
    List<String> stems =
        entries.stream()
            .filter(
                entry ->
                    Stream.of(DOCUMENT, MAYBE_NOTES)
                        .noneMatch(notes -> notes.matcher(TextFiles.plainName(entry)).matches()))
            .map(Corpus::stem)
            .toList();
    boolean overruled =
        known ? nameOtherLanguages(stems, name) : !leaf || nameLanguages(stems, name);
    return overruled ? null : new TagFolder(absolute, tag(name, folder));
  }

  /** One three-letter name, such as cat.txt, is not enough to overrule a folder named de. */
  private static boolean nameOtherLanguages(List<String> stems, String folder) {
    List<String> others =
        stems.stream().filter(stem -> isLanguage(stem) && !sameLanguage(stem, folder)).toList();
    return others.stream().anyMatch(stem -> stem.length() == 2)
        || (others.size() > 1 && others.size() == stems.size());
  }

  private static boolean nameLanguages(List<String> stems, String folder) {
    return stems.stream().anyMatch(Corpus::isLanguage)
        || (!Subtags.isTagLike(folder)
            && stems.stream().allMatch(stem -> stem.matches("[a-z]{2,3}")));
  }

  private boolean isLanguageTable(Path file) throws IOException {
    try (BufferedReader in = TextFiles.open(file, options.encoding())) {
      return TableLayout.withHeader(
              TextFiles.peek(in),
              h -> h.contains("tag") && options.textNames().stream().noneMatch(h::contains))
          .isPresent();
    }
  }

  private static boolean sameLanguage(String a, String b) {
    return Subtags.language(Subtags.canonical(a)).equals(Subtags.language(Subtags.canonical(b)));
  }

  /** A language that the default model has, or any code with a script, such as kmb_Latn. */
  private static boolean isLanguage(String name) {
    if (!Subtags.isTagLike(name)) {
      return false;
    }
    String tag = Subtags.canonical(name);
    return Catalogue.byTag(Subtags.language(tag)).isPresent()
        || Subtags.script(tag).matches("Latn|Cyrl|Arab|Deva");
  }

  /** The name up to its first dot; of a Wikipedia dump, the edition. */
  private static String stem(Path file) {
    String name = TextFiles.plainName(file);
    Matcher dump = WIKI_DUMP.matcher(name);
    return dump.matches() ? dump.group(1) : name.split("\\.", -1)[0];
  }

  private static String tag(String label, Path path) throws IOException {
    try {
      return Labels.toTag(label);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(path + ": " + e.getMessage(), e);
    }
  }

  private static Path parent(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    return absolute.getParent() == null ? absolute : absolute.getParent();
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
