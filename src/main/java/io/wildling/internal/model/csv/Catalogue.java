package io.wildling.internal.model.csv;

import io.wildling.internal.io.Decoder;
import io.wildling.internal.tag.LanguageInfo;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** The default model's languages, which lend their names and scripts to users' models. */
public final class Catalogue {
  private static final List<LanguageInfo> LANGUAGES = load();

  private Catalogue() {}

  public static Optional<LanguageInfo> byTag(String tag) {
    return LANGUAGES.stream().filter(language -> language.tag().equals(tag)).findFirst();
  }

  static Optional<LanguageInfo> byName(String name) {
    return LANGUAGES.stream()
        .filter(language -> language.name().equalsIgnoreCase(name))
        .findFirst();
  }

  /** For a model from before the column: the prior needs it. */
  static LanguageInfo withWebPages(LanguageInfo language) {
    return language.withWebPages(byTag(language.tag()).map(LanguageInfo::webPages).orElse(0L));
  }

  private static List<LanguageInfo> load() {
    try (InputStream in = Catalogue.class.getResourceAsStream(LanguageTable.FILE)) {
      if (in == null) {
        throw new IOException(LanguageTable.FILE + " is missing beside " + Catalogue.class);
      }
      return LanguageTable.read(
          new BufferedReader(new Decoder(in, LanguageTable.FILE, null, null)), LanguageTable.FILE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
