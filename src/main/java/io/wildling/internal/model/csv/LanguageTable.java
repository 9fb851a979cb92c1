package io.wildling.internal.model.csv;

import io.wildling.internal.io.TableReader;
import io.wildling.internal.support.Problems;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.Subtags;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.csv.CSVPrinter;

/** {@code languages.csv}, in a model or a corpus. Only the tag column is required. */
public final class LanguageTable {
  public static final String FILE = "languages.csv";
  private static final String SPEAKERS = "literate_speakers";

  private LanguageTable() {}

  public static List<LanguageInfo> read(BufferedReader in, String name) throws IOException {
    TableReader table = TableReader.withColumns(in, name, "tag");
    List<LanguageInfo> languages = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    while (table.next()) {
      String tag;
      try {
        tag = Labels.requireValid(table.get(table.column("tag")));
      } catch (IllegalArgumentException e) {
        throw table.error(String.valueOf(e.getMessage()));
      }
      tag = Subtags.isTagLike(tag) ? Subtags.canonical(tag) : tag;
      if (!seen.add(tag.toLowerCase(Locale.ROOT))) {
        throw table.error("the tag " + tag + " is listed twice");
      }
      languages.add(
          new LanguageInfo(
              tag,
              table.optional("name").isEmpty() ? tag : table.optional("name"),
              table.optional("script"),
              table.optional("iso639_3"),
              optionalCount(table, SPEAKERS),
              optionalCount(table, "vocabulary"),
              optionalCount(table, "web_pages"),
              role(table)));
    }
    return List.copyOf(languages);
  }

  static void write(List<LanguageInfo> languages, CSVPrinter out) throws IOException {
    out.printRecord(
        "tag", "name", "script", "iso639_3", SPEAKERS, "vocabulary", "web_pages", "role");
    for (LanguageInfo language : languages) {
      out.printRecord(
          language.tag(),
          language.name(),
          language.script(),
          language.iso6393(),
          language.speakers() == 0 ? "" : language.speakers(),
          language.vocabulary(),
          language.webPages() == 0 ? "" : language.webPages(),
          language.role().label());
    }
  }

  private static LanguageInfo.Role role(TableReader table) throws IOException {
    String cell = table.optional("role");
    return LanguageInfo.Role.of(cell)
        // Only the compiler makes neighbours.
        .filter(role -> role != LanguageInfo.Role.NEIGHBOUR)
        .orElseThrow(
            () ->
                table.error(
                    Problems.quote(cell) + " is not a role; write opt-in, rival, code or nothing"));
  }

  private static long optionalCount(TableReader table, String column) throws IOException {
    String cell = table.optional(column);
    return cell.isEmpty() ? 0 : table.count(cell);
  }
}
