package io.wildling.internal.corpus;

import io.wildling.internal.io.TextFiles;
import io.wildling.internal.model.csv.Labels;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.Registry;
import io.wildling.internal.tag.Subtags;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the names of files and folders say of their language, as users and publishers write them.
 */
final class Layout {
  static final Pattern DOCUMENT = Pattern.compile("(?i)(readme|licen[cs]e|notice)(\\..*)?|.*\\.md");

  /** Publishers use these names for notes on a corpus, and some users for the corpus itself. */
  static final Pattern MAYBE_NOTES = Pattern.compile("(?i)(sources?|metadata\\w*|labels)(\\..*)?");

  static final Pattern HIDDEN = Pattern.compile("\\..*|__MACOSX");

  private static final Pattern WIKI =
      Pattern.compile("([a-z]{2,3}|simple|[a-z]{2,3}_[a-z_]+)wiki([-_.].*)?");
  private static final Pattern EXTRACTED = Pattern.compile("wiki_\\d+");
  private static final Pattern LEIPZIG =
      Pattern.compile(
          "([a-z]{3})(?:-[a-z]+)*_[a-z-]+_\\d{4}(?:-\\d{4})?(?:_\\d+[KM])?(?:-(\\w+)\\.\\w+)?");

  private static final Pattern OSCAR =
      Pattern.compile("([a-z]{2,3})(?:_(?:meta|dedup)(?:_part_\\d+)?|_part_\\d+)(?:\\..*)?");

  /** Folders that group a corpus's files and name no language. */
  private static final Set<String> GROUPINGS =
      Set.of(
          "dev", "raw", "src", "old", "new", "tmp", "txt", "csv", "tsv", "xml", "all", "val", "out",
          "big", "web", "set");

  /** A {@code <tag>/} folder, which names the language of all files below it. */
  record TagFolder(Path path, String tag) {}

  private Layout() {}

  /**
   * The name up to its first dot; of a file of Wikipedia, OSCAR or Leipzig, the language's code.
   */
  static String stem(Path path) {
    String name = TextFiles.plainName(path);
    Matcher wiki = WIKI.matcher(name);
    if (wiki.matches()) {
      return wikiLanguage(wiki.group(1));
    }
    Matcher oscar = OSCAR.matcher(name);
    if (oscar.matches()) {
      // OSCAR has Wikipedia's codes, such as als for Alemannic.
      return wikiLanguage(oscar.group(1));
    }
    Matcher leipzig = LEIPZIG.matcher(name);
    return leipzig.matches()
        ? leipzig.group(1)
        : Files.isDirectory(path) ? name : name.split("\\.", -1)[0];
  }

  static String wikiLanguage(String edition) {
    String code = Registry.get("wiki", edition.replace('-', '_'));
    return code.isEmpty() ? edition : code;
  }

  /** Which of a Leipzig corpus's files this is, such as "sentences". */
  static Optional<String> leipzigPart(Path file) {
    Matcher leipzig = LEIPZIG.matcher(TextFiles.plainName(file));
    return leipzig.matches() ? Optional.ofNullable(leipzig.group(2)) : Optional.empty();
  }

  /** Whether WikiExtractor wrote the file, in a folder such as AA that names nothing. */
  static boolean isExtracted(Path file) {
    return EXTRACTED.matcher(TextFiles.plainName(file)).matches();
  }

  private static boolean isExtractedFolder(Path path) throws IOException {
    return TextFiles.plainName(path).matches("[A-Z]{2}")
        && Files.isDirectory(path)
        && entries(path).stream().anyMatch(Layout::isExtracted);
  }

  static boolean isTag(String name) {
    return Subtags.isTagLike(name) && Labels.isLanguage(name);
  }

  /**
   * A folder names a language unless a file below it does. One that the user did not name itself
   * may also carry a label of the user's own, if no file below it names a language.
   */
  static @Nullable TagFolder tagFolder(Path folder, boolean givenByUser) throws IOException {
    Path absolute = folder.toAbsolutePath().normalize();
    String name = stem(absolute);
    boolean known = isTag(name);
    if (GROUPINGS.contains(name.toLowerCase(Locale.ROOT)) || (givenByUser && !known)) {
      return null;
    }
    List<Path> entries =
        entries(folder).stream()
            .filter(entry -> !HIDDEN.matcher(TextFiles.plainName(entry)).matches())
            .toList();
    if (isExtractedFolder(absolute)) {
      return tagFolder(parent(absolute), true);
    }
    boolean leaf = entries.stream().noneMatch(Files::isDirectory);
    List<Path> named = new ArrayList<>();
    for (Path entry : entries) {
      if (!isExtractedFolder(entry)) {
        named.add(entry);
      }
    }
    List<String> stems =
        named.stream()
            .filter(
                entry ->
                    Stream.of(DOCUMENT, MAYBE_NOTES)
                        .noneMatch(notes -> notes.matcher(TextFiles.plainName(entry)).matches()))
            .map(Layout::stem)
            .toList();
    boolean overruled =
        known ? nameOtherLanguages(stems, name) : !leaf || nameLanguages(stems, name);
    return overruled ? null : new TagFolder(absolute, tag(name, folder));
  }

  static String tag(String label, Path path) throws IOException {
    try {
      return Labels.isUndetermined(label) ? LanguageInfo.UNDETERMINED : Labels.toTag(label);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(path + ": " + e.getMessage(), e);
    }
  }

  static Path parent(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    return absolute.getParent() == null ? absolute : absolute.getParent();
  }

  static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  /** One three-letter name, such as cat.txt, is not enough to overrule a folder named de. */
  private static boolean nameOtherLanguages(List<String> stems, String folder) {
    List<String> others =
        stems.stream().filter(stem -> isTag(stem) && !sameLanguage(stem, folder)).toList();
    return others.stream().anyMatch(stem -> stem.length() == 2)
        || (others.size() > 1 && others.size() == stems.size());
  }

  private static boolean nameLanguages(List<String> stems, String folder) {
    return stems.stream().anyMatch(Layout::isTag)
        || (!Labels.looksLikeTag(folder)
            && stems.stream().allMatch(stem -> stem.matches("[a-z]{2,3}")));
  }

  private static boolean sameLanguage(String a, String b) {
    return Subtags.language(Subtags.canonical(a)).equals(Subtags.language(Subtags.canonical(b)));
  }
}
