package io.wildling.internal.eval.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Rows of text, which can be shown in a terminal, as CSV or as HTML. Cells stay text in each. */
final class Table {
  private static final Pattern NUMBER = Pattern.compile("[\\d.,]*");
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+\\-@＝＋－＠]");

  private final List<List<String>> rows = new ArrayList<>();

  Table(Object... header) {
    add(header);
  }

  /** A cell that is a list stands for its elements. */
  void add(Object... cells) {
    rows.add(
        Stream.of(cells)
            .flatMap(cell -> cell instanceof List<?> list ? list.stream() : Stream.of(cell))
            .map(String::valueOf)
            .toList());
  }

  static String percent(double share) {
    return Double.isNaN(share) ? "" : decimal(100 * share, 2);
  }

  static String decimal(double value, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", value);
  }

  static String grouped(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }

  String toText() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    boolean[] numeric = numericColumns();
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column).replaceAll("\\p{Cc}", " ");
        String padding = " ".repeat(widths[column] - cell.length());
        line.append(numeric[column] ? padding + cell : cell + padding).append("  ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  String toCsv() throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter csv =
        new CSVPrinter(text, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get())) {
      for (List<String> row : rows) {
        csv.printRecord(row.stream().map(c -> FORMULA.matcher(c).lookingAt() ? "'" + c : c));
      }
    }
    return text.toString();
  }

  String toHtml() {
    boolean[] numeric = numericColumns();
    StringBuilder html = new StringBuilder("<div class=\"scroll\"><table>");
    for (int i = 0; i < rows.size(); i++) {
      html.append(i == 0 ? "<thead><tr>" : "<tr>");
      for (int column = 0; column < numeric.length; column++) {
        String style = numeric[column] ? " class=\"n\"" : "";
        String cell = escape(rows.get(i).get(column));
        html.append(
            i == 0
                ? "<th" + style + "><button>" + cell + "</button></th>"
                : "<td" + style + ">" + cell + "</td>");
      }
      html.append(i == 0 ? "</tr></thead><tbody>\n" : "</tr>\n");
    }
    return html.append("</tbody></table></div>\n").toString();
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private boolean[] numericColumns() {
    boolean[] numeric = new boolean[rows.get(0).size()];
    for (int i = 0; i < numeric.length; i++) {
      int column = i;
      numeric[i] = rows.stream().skip(1).allMatch(row -> NUMBER.matcher(row.get(column)).matches());
    }
    return numeric;
  }
}
