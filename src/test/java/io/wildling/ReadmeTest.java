package io.wildling;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The README's figures are those of the tables that the benchmarks write into the docs. */
class ReadmeTest {
  private static final Pattern FIGURE = Pattern.compile("\\d[\\d,.]*");
  private static final Comparator<String> MOST =
      Comparator.comparingDouble(figure -> Double.parseDouble(figure.replace(",", "")));
  private static final Comparator<String> LEAST = MOST.reversed();

  private static final DocTable PEERS = measured("evaluation", "peers");
  private static final DocTable TRUST = measured("evaluation", "trust");
  private static final DocTable SPEED = measured("performance", "speed");
  private static final DocTable COSTS = measured("performance", "costs");

  private static final List<String> DETECTORS = List.of("Wildling", "Lingua", "CLD2");

  /** A row of the README repeats a measured column: of each cell, the figure with this index. */
  private record Row(
      String title, DocTable table, String column, int figure, Comparator<String> best) {}

  private static final List<Row> ROWS =
      List.of(
          new Row("accuracy on single words, %", PEERS, "single-words", 0, MOST),
          new Row("on short inputs to a translator", PEERS, "u-lid", 0, MOST),
          new Row("on sentences", PEERS, "sentences", 0, MOST),
          new Row("on FLORES, sentences with 190 tags", PEERS, "flores", 0, MOST),
          new Row("on the FLORES languages that all have", PEERS, "flores", 1, MOST),
          new Row("sentences: right and reliable, %", TRUST, "sentences", 0, MOST),
          new Row("sentences: wrong yet reliable", TRUST, "sentences", 1, LEAST),
          new Row("short inputs: wrong yet reliable", TRUST, "u-lid", 1, LEAST),
          new Row("speed on sentences, times CLD2's", SPEED, "sentences", 1, MOST),
          new Row("on pages", SPEED, "pages", 1, MOST),
          new Row("on short inputs", SPEED, "u-lid", 1, MOST),
          new Row("memory, MB", COSTS, "retained MB", 0, LEAST));

  @Test
  void thePeerTableRepeatsTheMeasuredOnes() throws IOException {
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("", "Wildling", "Lingua", "CLD2 (C++)"));
    for (Row row : ROWS) {
      table.add(cells(row));
    }
    new DocTable(Path.of("README.md"), "<!-- checked by ReadmeTest -->").mustBe(table);
  }

  /** The title and each detector's figure, with the best in bold. */
  private static List<String> cells(Row row) throws IOException {
    List<List<String>> measured = row.table().read();
    int column = measured.get(0).indexOf(row.column());
    List<String> figures = new ArrayList<>();
    for (String detector : DETECTORS) {
      String cell =
          measured.stream()
              .filter(other -> other.get(0).equals(detector))
              .findFirst()
              .orElseThrow()
              .get(column);
      figures.add(FIGURE.matcher(cell).results().toList().get(row.figure()).group());
    }
    String best = Collections.max(figures, row.best());
    figures.replaceAll(figure -> figure.equals(best) ? "**" + figure + "**" : figure);
    figures.add(0, row.title());
    return figures;
  }

  private static DocTable measured(String page, String name) {
    return new DocTable(Path.of("docs", page + ".md"), "<!-- table: " + name + " -->");
  }
}
