package io.wildling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual hangs together: its links lead somewhere, and the README leads to all of it. */
class LinksTest {
  private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
  private static final Pattern LINK = Pattern.compile("(?:]\\(|<img src=\")([^)\"\\s]+)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  @Test
  void everyRelativeLinkAndAnchorResolves() throws IOException {
    List<Path> pages = pagesIn(".", "docs", "docs/guides", "eval/sample", "models/default");
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (String link : find(LINK, page)) {
        if (!link.contains("://") && !resolves(page, link)) {
          broken.add(page + ": " + link);
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeLinksEveryPage() throws IOException {
    assertThat(find(LINK, Path.of("README.md")).stream().map(link -> Path.of(fileOf(link))))
        .containsAll(pagesIn("docs", "docs/guides"));
  }

  private static boolean resolves(Path page, String link) throws IOException {
    String file = fileOf(link);
    Path target = file.isEmpty() ? page : page.resolveSibling(file);
    if (!Files.exists(target)) {
      return false;
    }
    return file.equals(link)
        || find(HEADING, target).stream().anyMatch(heading -> link.equals(file + anchor(heading)));
  }

  private static String fileOf(String link) {
    return link.replaceFirst("#.*", "");
  }

  /** As GitHub makes it. */
  private static String anchor(String heading) {
    return "#"
        + heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
  }

  private static List<String> find(Pattern pattern, Path page) throws IOException {
    String prose = CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
    return pattern.matcher(prose).results().map(match -> match.group(1)).toList();
  }

  private static List<Path> pagesIn(String... folders) throws IOException {
    List<Path> pages = new ArrayList<>();
    for (String folder : folders) {
      try (Stream<Path> files = Files.list(Path.of(folder))) {
        files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
      }
    }
    return pages;
  }
}
