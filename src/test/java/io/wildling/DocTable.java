package io.wildling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * A Markdown table of the manual, known by the comment above it. With {@code UPDATE_DOCS=1} in the
 * environment, a test that checks a table writes the right one into the page first.
 */
public record DocTable(Path page, String comment) {
  private static final String RULE = "| ---";

  /** The cells of each row, the header first. */
  public List<List<String>> read() throws IOException {
    return tableIn(Files.readAllLines(page)).stream()
        .filter(line -> !line.startsWith(RULE))
        .map(line -> line.substring(1, line.length() - 1).split("\\|", -1))
        .map(cells -> Stream.of(cells).map(String::strip).toList())
        .toList();
  }

  /** Fails, with the right table, unless the page has these rows. */
  public void mustBe(List<List<String>> rows) throws IOException {
    List<String> expected = markdown(rows);
    if (System.getenv("UPDATE_DOCS") != null) {
      List<String> lines = new ArrayList<>(Files.readAllLines(page));
      List<String> old = tableIn(lines);
      old.clear();
      old.addAll(expected);
      Files.writeString(page, String.join("\n", lines) + "\n");
    }
    assertThat(tableIn(Files.readAllLines(page)))
        .withFailMessage(
            "%s needs this table; with UPDATE_DOCS=1 the test writes it:%n%s%n%s",
            page, comment, String.join("\n", expected))
        .isEqualTo(expected);
  }

  /** A view of the table's lines. */
  private List<String> tableIn(List<String> lines) {
    int start = lines.indexOf(comment) + 1;
    assertThat(start).withFailMessage("%s lacks %s", page, comment).isPositive();
    int end = start;
    while (end < lines.size() && lines.get(end).startsWith("|")) {
      end++;
    }
    return lines.subList(start, end);
  }

  private static List<String> markdown(List<List<String>> rows) {
    List<String> lines = new ArrayList<>();
    rows.forEach(row -> lines.add("| " + String.join(" | ", row) + " |"));
    int figures = rows.get(0).size() - 1;
    lines.add(1, RULE + " | " + String.join(" | ", Collections.nCopies(figures, "---:")) + " |");
    return lines;
  }
}
