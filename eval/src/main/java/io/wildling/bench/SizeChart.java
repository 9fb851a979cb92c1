package io.wildling.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Draws the README's chart of accuracy against memory, with a panel for each of three sets. It
 * measures nothing: the figures are those of the tables in the docs. A peer is drawn if its memory
 * was measured.
 */
public final class SizeChart {
  private static final String OURS = "Wildling";

  private record Panel(String set, String title) {}

  private static final List<Panel> PANELS =
      List.of(
          new Panel("single-words", "Single words, 75 languages"),
          new Panel("sentences", "Sentences, 75 languages"),
          new Panel("flores", "FLORES sentences, 190 tags"));

  // The layout, in pixels. A panel's plot lies between the four edges.
  private static final int PANEL_WIDTH = 290;
  private static final int HEIGHT = 290;
  private static final int LEFT = 48;
  private static final int RIGHT = 278;
  private static final int TOP = 42;
  private static final int BOTTOM = 236;

  /** The axis of memory is logarithmic, from 1 MB to this. */
  private static final double MAX_MEGABYTES = 5000;

  private record Point(String name, double megabytes, double accuracy) {}

  /** The axis of accuracy, in whole percent. */
  private record Axis(int low, int high, int step) {
    static Axis around(DoubleSummaryStatistics accuracies) {
      double range = accuracies.getMax() - accuracies.getMin();
      int step = range > 30 ? 20 : range > 6 ? 5 : 1;
      int low = step * ((int) Math.ceil(accuracies.getMin() / step - 0.2) - 1);
      int high = step * ((int) (accuracies.getMax() / step) + 1);
      return new Axis(low, Math.min(100, high), step);
    }

    double y(double accuracy) {
      return BOTTOM - (BOTTOM - TOP) * (accuracy - low) / (high - low);
    }
  }

  private final List<String> docs;
  private final StringBuilder svg = new StringBuilder();

  private SizeChart(List<String> docs) {
    this.docs = docs;
  }

  /** Takes the folder of the docs, and writes accuracy-by-size.svg there. */
  public static void main(String[] args) throws IOException {
    List<String> docs = new ArrayList<>(Files.readAllLines(Path.of(args[0], "evaluation.md")));
    docs.addAll(Files.readAllLines(Path.of(args[0], "performance.md")));
    Files.writeString(Path.of(args[0], "accuracy-by-size.svg"), new SizeChart(docs).draw());
  }

  private String draw() {
    add(
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d">
        <title>Accuracy against memory: Wildling at several sizes, beside its peers</title>
        <style>
        text { font: 12px sans-serif; fill: #444; text-anchor: middle }
        line { stroke: #e2e2e2 }
        polyline { fill: none; stroke: #0b62b5; stroke-width: 2 }
        .title { font-weight: bold; fill: #111 }
        .tick { text-anchor: end }
        .ours { fill: #0b62b5 }
        .peer { fill: #b4500a }
        </style>
        <rect width="%1$d" height="%2$d" rx="6" fill="#fff"/>\
        """,
        PANELS.size() * PANEL_WIDTH, HEIGHT);
    for (int i = 0; i < PANELS.size(); i++) {
      add("<g transform=\"translate(%d)\">", i * PANEL_WIDTH);
      drawPanel(PANELS.get(i));
      add("</g>");
    }
    add("</svg>");
    return svg.toString();
  }

  private void drawPanel(Panel panel) {
    List<Point> ours = ours(panel.set());
    List<Point> peers = peers(panel.set());
    Axis axis =
        Axis.around(
            Stream.concat(ours.stream(), peers.stream())
                .mapToDouble(Point::accuracy)
                .summaryStatistics());
    text("title", (LEFT + RIGHT) / 2.0, TOP - 20, panel.title());
    drawGrid(axis);
    add(
        "<polyline points=\"%s\"/>",
        ours.stream()
            .map(point -> format("%.1f,%.1f", x(point.megabytes()), axis.y(point.accuracy())))
            .collect(Collectors.joining(" ")));
    ours.forEach(point -> dot("ours", point, axis));
    Point largest = ours.get(ours.size() - 1);
    text("ours", x(largest.megabytes()) + 34, axis.y(largest.accuracy()) + 4, OURS);
    for (Point peer : peers) {
      dot("peer", peer, axis);
      text("peer", x(peer.megabytes()), axis.y(peer.accuracy()) + 18, peer.name());
    }
  }

  private void drawGrid(Axis axis) {
    for (int percent = axis.low(); percent <= axis.high(); percent += axis.step()) {
      line(LEFT, axis.y(percent), RIGHT, axis.y(percent));
      text("tick", LEFT - 6, axis.y(percent) + 4, percent + "%");
    }
    for (int megabytes = 1; megabytes < MAX_MEGABYTES; megabytes *= 10) {
      line(x(megabytes), TOP, x(megabytes), BOTTOM);
      text("size", x(megabytes), BOTTOM + 18, format("%,d", megabytes));
    }
    text("size", (LEFT + RIGHT) / 2.0, BOTTOM + 38, "memory, MB");
  }

  /** The smaller models at their budgets, and then the default one at its measured memory. */
  private List<Point> ours(String set) {
    List<Point> points = new ArrayList<>();
    column("sizes", set)
        .forEach((budget, accuracy) -> points.add(new Point(OURS, figure(budget), accuracy)));
    points.add(
        new Point(OURS, cell("costs", OURS, "retained MB"), cell("accuracy", set, "accuracy, %")));
    return points;
  }

  private List<Point> peers(String set) {
    return column("costs", "retained MB").entrySet().stream()
        .filter(peer -> !peer.getKey().equals(OURS))
        .filter(peer -> column("peers", set).containsKey(peer.getKey()))
        .map(peer -> new Point(peer.getKey(), peer.getValue(), cell("peers", peer.getKey(), set)))
        .toList();
  }

  private double cell(String table, String row, String heading) {
    Double figure = column(table, heading).get(row);
    if (figure == null) {
      throw new IllegalStateException("the docs' table " + table + " has no row " + row);
    }
    return figure;
  }

  /** The first figure of each cell in a table's column, by the name of its row. */
  private Map<String, Double> column(String table, String heading) {
    List<List<String>> rows =
        docs.stream()
            .dropWhile(line -> !line.equals("<!-- table: " + table + " -->"))
            .skip(1)
            .takeWhile(line -> line.startsWith("|"))
            .map(
                line ->
                    Arrays.stream(line.substring(1).split("\\|", -1)).map(String::strip).toList())
            .toList();
    if (rows.isEmpty() || !rows.get(0).contains(heading)) {
      throw new IllegalStateException("the docs have no table " + table + " with " + heading);
    }
    int column = rows.get(0).indexOf(heading);
    Map<String, Double> figures = new LinkedHashMap<>();
    rows.stream().skip(2).forEach(row -> figures.put(row.get(0), figure(row.get(column))));
    return figures;
  }

  private static double figure(String cell) {
    return Double.parseDouble(cell.replace(",", "").replaceFirst(" .*", ""));
  }

  private static double x(double megabytes) {
    return LEFT + (RIGHT - LEFT) * Math.log(megabytes) / Math.log(MAX_MEGABYTES);
  }

  private void dot(String style, Point point, Axis axis) {
    add(
        "<circle class=\"%s\" cx=\"%.1f\" cy=\"%.1f\" r=\"4\"/>",
        style, x(point.megabytes()), axis.y(point.accuracy()));
  }

  private void line(double x1, double y1, double x2, double y2) {
    add("<line x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\"/>", x1, y1, x2, y2);
  }

  private void text(String style, double x, double y, String text) {
    add("<text class=\"%s\" x=\"%.1f\" y=\"%.1f\">%s</text>", style, x, y, text);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  private void add(String pattern, Object... values) {
    svg.append(format(pattern, values)).append('\n');
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
