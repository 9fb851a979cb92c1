package io.wildling.internal.corpus;

import io.wildling.internal.io.TableLayout;
import io.wildling.internal.model.csv.Labels;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.support.Problems;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells a table's header from its titles and its data, and stops where it cannot. */
final class Headers {
  private static final int MAX_HEADING_WORDS = 3;

  private Headers() {}

  /** The header that has the wanted names. */
  static Optional<TableLayout> named(
      String file, List<String> lines, ReadOptions options, Predicate<List<String>> hasNames)
      throws IOException {
    Optional<TableLayout> found =
        TableLayout.withHeader(
            lines, hasNames, row -> options.textColumn() != null || isUsual(row));
    if (found.isPresent()
        && options.textColumn() == null
        && found.get().columns().get(0).equals("title")) {
      Optional<List<String>> next =
          found.get().sample(lines).stream().findFirst().filter(Headers::isUsual);
      if (next.isPresent()) {
        throw new BadInputException(
            file,
            found.get().linesAbove(),
            "this row or the next may be the header; name the text's column with --text-column");
      }
    }
    return found;
  }

  /** A table whose columns are chosen by number, and are at least so many. */
  static Optional<TableLayout> numbered(
      String file, List<String> lines, ReadOptions options, int width) throws IOException {
    Optional<TableLayout> found =
        TableLayout.withoutHeader(
                lines, row -> row.size() >= Math.max(2, width) && isTable(lines, row))
            .or(() -> TableLayout.withoutHeader(lines, row -> row.size() >= width));
    if (found.isEmpty()) {
      return found;
    }
    TableLayout table = found.get();
    Boolean given = options.header();
    return Optional.of(
        (given != null ? given : isHeader(file, table, lines)) ? table.asHeaded() : table);
  }

  /**
   * Whether rows that were not said to be a table look like one: as wide as the header, and no
   * prose.
   */
  static boolean isEven(TableLayout table, List<String> lines) {
    List<List<String>> rows = table.rows(lines);
    String header = lines.get(table.linesAbove() - 1);
    int even = table.sample(lines).size();
    return table.columns().size() > 1
        && (header.contains(table.delimiter() + " ")
            ? even >= Math.max(2, rows.size())
            : 2 * even > rows.size() || (table.linesAbove() == 1 && 2 * even == rows.size()));
  }

  /** The first row, if it reads as the header of an even table. */
  static Optional<TableLayout> any(List<String> lines) {
    return TableLayout.withHeader(
            lines, row -> row.size() > 1 && row.stream().allMatch(Headers::mayBeHeading))
        .filter(table -> !table.rows(lines).isEmpty() && isEven(table, lines));
  }

  /** For a message: the cells of the likeliest header. */
  static String describe(List<String> lines) {
    return any(lines)
        .or(() -> TableLayout.withHeader(lines, row -> row.size() > 1))
        .or(() -> TableLayout.withHeader(lines, row -> true))
        .map(table -> "; the columns are " + list(table.columns()))
        .orElse("");
  }

  static String list(List<String> names) {
    return names.stream().limit(30).map(Problems::quote).collect(Collectors.joining(", "));
  }

  /** A first row shows a delimiter only if another row has as many cells, or there is no other. */
  private static boolean isTable(List<String> lines, List<String> row) {
    return TableLayout.withoutHeader(lines, row::equals)
        .filter(table -> 2 * table.sample(lines).size() > table.rows(lines).size())
        .isPresent();
  }

  private static boolean isHeader(String file, TableLayout table, List<String> lines)
      throws IOException {
    List<String> first = table.columns();
    List<List<String>> rest = table.asHeaded().sample(lines);
    if (!first.stream().allMatch(Headers::mayBeHeading)) {
      return false;
    }
    if (differs(first, rest, Headers::isNumber)
        || differs(first, rest, Labels::isLanguage)
        || isUsual(first)) {
      return true;
    }
    boolean isKnown = first.stream().anyMatch(Headers::isUsualName);
    boolean recurs =
        IntStream.range(0, first.size())
            .anyMatch(
                i ->
                    !first.get(i).isEmpty()
                        && rest.stream().anyMatch(row -> row.get(i).equals(first.get(i))));
    boolean isData =
        recurs || first.stream().anyMatch(cell -> !isUsualName(cell) && Labels.isLanguage(cell));
    if (isKnown == isData) {
      throw new BadInputException(
          file,
          table.linesAbove() + 1,
          list(first) + " may be a header or data; say which with --header or --no-header");
    }
    return isKnown;
  }

  /** Whether some column is all of a kind, but for its first cell. */
  private static boolean differs(
      List<String> first, List<List<String>> rest, Predicate<String> kind) {
    return !rest.isEmpty()
        && IntStream.range(0, first.size())
            .anyMatch(
                i ->
                    !first.get(i).isEmpty()
                        && !kind.test(first.get(i))
                        && rest.stream().allMatch(row -> kind.test(row.get(i))));
  }

  /** Distinct names that we know, and not only ones that data has too, such as "Review". */
  private static boolean isUsual(List<String> row) {
    return row.stream().allMatch(Headers::isUsualName)
        && Set.copyOf(row).size() == row.size()
        && !ReadOptions.DEFAULT.textNames().containsAll(row);
  }

  private static boolean isUsualName(String cell) {
    return cell.equals("id")
        || ReadOptions.DEFAULT.textNames().contains(cell)
        || ReadOptions.DEFAULT.labelNames().contains(cell);
  }

  private static boolean mayBeHeading(String cell) {
    return !isNumber(cell)
        && cell.split("\\s+", -1).length <= MAX_HEADING_WORDS
        && !cell.matches("(?s).*[!。]");
  }

  private static boolean isNumber(String cell) {
    return cell.matches("[-+]?\\d[\\d.,:/ -]*");
  }
}
