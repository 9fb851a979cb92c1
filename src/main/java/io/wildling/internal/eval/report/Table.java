package io.wildling.internal.eval.report;

import static io.wildling.internal.eval.report.Html.escape;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Rows of text, which can be shown in a terminal, as CSV or as HTML. Cells stay text in each. */
final class Table {
  /** The heading of a column that quotes the user's texts, a line each. */
  static final String QUOTATIONS = "examples";

  private static final String MARK = "*";
  private static final Pattern NUMBER = Pattern.compile("[\\d.,]*");
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+\\-@＝＋－＠]");

  private final List<String> headings;
  private final List<List<String>> rows = new ArrayList<>();
  private final BitSet marked = new BitSet();

  Table(Object... headings) {
    this.headings = flatten(headings);
  }

  /** A cell that is a list stands for its elements. */
  void add(Object... cells) {
    rows.add(flatten(cells));
  }

  /** Points the reader to a row. */
  void markLastRowIf(boolean wanted) {
    marked.set(rows.size() - 1, wanted);
  }

  List<String> headings() {
    return headings;
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  String toText() {
    int[] widths = IntStream.range(0, headings.size()).map(this::width).toArray();
    boolean[] numeric = numericColumns();
    StringBuilder text = new StringBuilder(line(headings, widths, numeric).stripTrailing() + "\n");
    for (int row = 0; row < rows.size(); row++) {
      String line = line(rows.get(row), widths, numeric) + (marked.get(row) ? MARK : "");
      text.append(line.stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** A cell that a spreadsheet would run as a formula gets a leading apostrophe. */
  String toCsv() throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter csv =
        new CSVPrinter(text, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get())) {
      csv.printRecord(headings);
      for (List<String> row : rows) {
        csv.printRecord(row.stream().map(c -> FORMULA.matcher(c).lookingAt() ? "'" + c : c));
      }
    }
    return text.toString();
  }

  String toHtml() {
    boolean[] numeric = numericColumns();
    StringBuilder html = new StringBuilder("<div class=\"scroll\"><table><thead><tr>");
    for (int column = 0; column < numeric.length; column++) {
      html.append(numeric[column] ? "<th class=\"n\">" : "<th>");
      html.append("<button>").append(escape(headings.get(column))).append("</button></th>");
    }
    html.append("</tr></thead><tbody>\n");
    for (int row = 0; row < rows.size(); row++) {
      html.append(marked.get(row) ? "<tr class=\"marked\">" : "<tr>");
      for (int column = 0; column < numeric.length; column++) {
        boolean quotes = headings.get(column).equals(QUOTATIONS);
        html.append(
            numeric[column] ? "<td class=\"n\">" : quotes ? "<td class=\"quotes\">" : "<td>");
        html.append(escape(rows.get(row).get(column))).append("</td>");
      }
      html.append("</tr>\n");
    }
    return html.append("</tbody></table></div>\n").toString();
  }

  private static List<String> flatten(Object... cells) {
    return Stream.of(cells)
        .flatMap(cell -> cell instanceof List<?> list ? list.stream() : Stream.of(cell))
        .map(String::valueOf)
        .toList();
  }

  private static String line(List<String> cells, int[] widths, boolean[] numeric) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < widths.length; column++) {
      String cell = cells.get(column).replaceAll("\\p{Cc}", " ");
      String padding = " ".repeat(widths[column] - cell.length());
      line.append(numeric[column] ? padding + cell : cell + padding).append("  ");
    }
    return line.toString();
  }

  private int width(int column) {
    return rows.stream()
        .mapToInt(row -> row.get(column).length())
        .reduce(headings.get(column).length(), Math::max);
  }

  /** The first column names its row, even where the name is a number. */
  private boolean[] numericColumns() {
    boolean[] numeric = new boolean[headings.size()];
    for (int i = 1; i < numeric.length; i++) {
      int column = i;
      numeric[i] = rows.stream().allMatch(row -> NUMBER.matcher(row.get(column)).matches());
    }
    return numeric;
  }
}
