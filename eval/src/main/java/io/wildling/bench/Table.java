package io.wildling.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * Prints a Markdown table under a comment with its name, by which {@code eval/run --write} finds it
 * in the docs. Figures that have bounds are checked too.
 */
final class Table {
  private final List<String> failures = new ArrayList<>();

  Table(String name, String... columns) {
    this(name, List.of(columns));
  }

  Table(String name, List<String> columns) {
    System.out.println("\n<!-- table: " + name + " -->");
    print(columns);
    System.out.println(
        "| --- | " + String.join(" | ", Collections.nCopies(columns.size() - 1, "---:")) + " |");
  }

  void row(String name, List<String> cells) {
    List<String> all = new ArrayList<>(List.of(name));
    all.addAll(cells);
    print(all);
  }

  /** Each figure gets one decimal. */
  void row(String name, double... figures) {
    row(name, Arrays.stream(figures).mapToObj(figure -> format("%.1f", figure)).toList());
  }

  void require(boolean met, String bound) {
    if (!met) {
      failures.add(bound);
    }
  }

  /** Ends the process with status 1 if a bound was missed. */
  void finish() {
    if (!failures.isEmpty()) {
      System.err.println("FAIL: " + String.join("; ", failures));
      System.exit(1);
    }
  }

  static String format(String pattern, double figure) {
    return String.format(Locale.ROOT, pattern, figure);
  }

  private static void print(List<String> cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }
}
