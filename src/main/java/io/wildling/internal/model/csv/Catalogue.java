package io.wildling.internal.model.csv;

import io.wildling.internal.io.TableReader;
import io.wildling.internal.support.Resources;
import io.wildling.internal.tag.LanguageInfo;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The default model's languages, which lend their names and scripts to users' models. */
public final class Catalogue {
  private static final String TRUST = "trust.csv";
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

  /** By tag: the vocabulary, the kind of data, the measured accuracy and the set it is from. */
  public static Map<String, List<String>> trust() throws IOException {
    List<String> columns = List.of("vocabulary", "data", "accuracy", "measured_on");
    TableReader table = TableReader.withColumns(open(TRUST), TRUST, "tag");
    Map<String, List<String>> rows = new HashMap<>();
    while (table.next()) {
      rows.put(table.optional("tag"), columns.stream().map(table::optional).toList());
    }
    return rows;
  }

  private static BufferedReader open(String name) {
    return new BufferedReader(
        new StringReader(Resources.text("/io/wildling/internal/model/csv/" + name)));
  }

  /** For a model from before the column: the prior needs it. */
  static LanguageInfo withWebPages(LanguageInfo language) {
    return language.withWebPages(byTag(language.tag()).map(LanguageInfo::webPages).orElse(0L));
  }

  private static List<LanguageInfo> load() {
    try {
      return LanguageTable.read(open(LanguageTable.FILE), LanguageTable.FILE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
