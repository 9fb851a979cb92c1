package io.wildling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The README's figures are those of the tables that the benchmarks write into the docs. */
class ReadmeTest {
  private static final Pattern FIGURE = Pattern.compile("\\d[\\d,.]*");

  /** A measured table's column, and which of a cell's figures is meant. */
  private record Source(String table, String column, int figure) {}

  private static final Map<String, Source> SOURCES =
      Map.ofEntries(
          Map.entry("accuracy on single words, %", new Source("peers", "single-words", 0)),
          Map.entry("on short inputs to a translator", new Source("peers", "u-lid", 0)),
          Map.entry("on sentences", new Source("peers", "sentences", 0)),
          Map.entry("on FLORES, sentences with 190 tags", new Source("peers", "flores", 0)),
          Map.entry("on the FLORES languages that all have", new Source("peers", "flores", 1)),
          Map.entry("sentences: right and reliable, %", new Source("trust", "sentences", 0)),
          Map.entry("sentences: wrong yet reliable", new Source("trust", "sentences", 1)),
          Map.entry("short inputs: wrong yet reliable", new Source("trust", "u-lid", 1)),
          Map.entry("speed on sentences, times CLD2's", new Source("speed", "sentences", 1)),
          Map.entry("on pages", new Source("speed", "pages", 1)),
          Map.entry("on short inputs", new Source("speed", "u-lid", 1)),
          Map.entry("memory, MB", new Source("costs", "retained MB", 0)));

  @Test
  void thePeerTableRepeatsTheMeasuredOnes() throws IOException {
    List<String> docs = new ArrayList<>(Files.readAllLines(Path.of("docs/evaluation.md")));
    docs.addAll(Files.readAllLines(Path.of("docs/performance.md")));
    List<List<String>> readme =
        table(Files.readAllLines(Path.of("README.md")), "## Beside its peers");
    assertThat(readme.stream().skip(1).map(row -> row.get(0)))
        .containsExactlyInAnyOrderElementsOf(SOURCES.keySet());
    for (List<String> row : readme.subList(1, readme.size())) {
      Source source = SOURCES.get(row.get(0));
      List<List<String>> measured = table(docs, "<!-- table: " + source.table() + " -->");
      for (int i = 1; i < row.size(); i++) {
        String peer = readme.get(0).get(i).split(" ", -1)[0];
        String cell =
            measured.stream()
                .filter(other -> other.get(0).equals(peer))
                .findFirst()
                .orElseThrow()
                .get(measured.get(0).indexOf(source.column()));
        assertThat(row.get(i))
            .as("%s, %s", peer, row.get(0))
            .isEqualTo(FIGURE.matcher(cell).results().toList().get(source.figure()).group());
      }
    }
  }

  private static List<List<String>> table(List<String> lines, String above) {
    return lines.stream()
        .dropWhile(line -> !line.equals(above))
        .dropWhile(line -> !line.startsWith("|"))
        .takeWhile(line -> line.startsWith("|"))
        .filter(line -> !line.startsWith("| ---"))
        .map(line -> line.substring(1, line.length() - 1).replace("*", "").split("\\|", -1))
        .map(cells -> Stream.of(cells).map(String::strip).toList())
        .toList();
  }
}
