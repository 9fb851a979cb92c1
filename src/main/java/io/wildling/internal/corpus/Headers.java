package io.wildling.internal.corpus;

import io.wildling.internal.io.FirstRows;
import io.wildling.internal.io.TableLayout;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.support.Problems;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Tells a table's header from its titles and its data, and stops where it cannot.
 *
 * <p>A cell of data may say "text" or "comment" too. So the first row with a wanted name is the
 * header or none is: a later row never beats it. Nor is it taken below a row that could be the
 * header, unless it is plainly no data.
 */
final class Headers {
  private Headers() {}

  /** The header that has the wanted names. */
  static Optional<TableLayout> named(
      String file, List<String> lines, ReadOptions options, Predicate<List<String>> hasNames)
      throws IOException {
    List<TableLayout> rows = FirstRows.of(lines).stream().flatMap(List::stream).toList();
    List<TableLayout> named = rows.stream().filter(row -> hasNames.test(row.columns())).toList();
    if (named.isEmpty()) {
      return Optional.empty();
    }
    TableLayout header = belowCaption(file, named, lines, options);
    Headings headings = headings(header, lines);
    boolean isChosen = options.textColumn() != null;
    boolean isClear =
        rows.stream()
            .filter(row -> row.linesAbove() < header.linesAbove())
            .allMatch(
                row ->
                    switch (standing(row, header, lines)) {
                      case TITLE ->
                          isChosen
                              || isPlainlyHeader(headings, false)
                              || (headings.areShort() && !headings.blendIn());
                      case TOO_NARROW -> isPlainlyHeader(headings, isChosen);
                      case RIVAL -> headings.areAllUsual() || (isChosen && !headings.blendIn());
                    });
    return isClear ? Optional.of(withWholeWidth(file, header, lines)) : Optional.empty();
  }

  /** What a row above the would-be header may be. */
  private enum Standing {
    /** A lone cell, a sentence or a comment. */
    TITLE,
    /** Several cells, but fewer than any row has: a title, or a header that lacks some names. */
    TOO_NARROW,
    /** It could be the header. */
    RIVAL
  }

  private static Standing standing(TableLayout row, TableLayout header, List<String> lines) {
    if (FirstRows.isComment(row)) {
      return Standing.TITLE;
    }
    if (row.delimiter() != header.delimiter() && header.width() > 1) {
      boolean cutsTheRest = row.width() > 1 && isEven(row, lines);
      return cutsTheRest ? Standing.RIVAL : Standing.TITLE;
    }
    if (row.width() <= 1 && header.width() > 1) {
      return Standing.TITLE;
    }
    if (!isTooNarrow(row, header, lines)) {
      return Standing.RIVAL;
    }
    return isProse(row, lines) && !isProse(header, lines) ? Standing.TITLE : Standing.TOO_NARROW;
  }

  /** A sentence has a space after its comma, and a table seldom has. */
  private static boolean isProse(TableLayout row, List<String> lines) {
    return lines.get(row.linesAbove() - 1).contains(row.delimiter() + " ");
  }

  /** Whether a later row, and every row of its table, has more cells than this one fills. */
  private static boolean isTooNarrow(TableLayout row, TableLayout later, List<String> lines) {
    return row.width() < later.width()
        && later.rows(lines).stream().allMatch(cells -> cells.size() > row.width());
  }

  private static boolean isPlainlyHeader(Headings headings, boolean isChosen) {
    return headings.areAllUsual()
        || (!headings.blendIn()
            && (isChosen
                || (headings.areShort() && (headings.areSomeUsual() || headings.standOut()))));
  }

  /**
   * The first of the rows with a wanted name, unless that is a caption which happens to have one,
   * such as "Comment" or "Title, Q3 survey", and too narrow for the table beneath.
   */
  private static TableLayout belowCaption(
      String file, List<TableLayout> named, List<String> lines, ReadOptions options)
      throws IOException {
    TableLayout first = named.get(0);
    Optional<TableLayout> next =
        named.stream().filter(row -> row.linesAbove() > first.linesAbove()).findFirst();
    boolean isChosen = options.textColumn() != null;
    boolean mayBeCaption =
        first.width() == 1
            || FirstRows.isComment(first)
            || (!isChosen
                && Columns.find(first.columns(), options.textNames()) == 0
                && first.columns().get(0).equals("title"));
    if (next.isEmpty() || !mayBeCaption) {
      return first;
    }
    Headings headings = headings(next.get(), lines);
    if (FirstRows.isComment(first) || isTooNarrow(first, next.get(), lines)) {
      if (isPlainlyHeader(headings, false)) {
        return next.get();
      }
    } else if (first.width() == 1 || !headings.areAllUsual()) {
      return first;
    }
    throw new BadInputException(
        file,
        first.linesAbove(),
        "this row or line "
            + next.get().linesAbove()
            + " may be the header; choose the text's column with --text-column, or delete the"
            + " title");
  }

  /** Allows for a spare delimiter after each row, and stops if every row has a cell too many. */
  private static TableLayout withWholeWidth(String file, TableLayout header, List<String> lines)
      throws IOException {
    TableLayout table = header.withSpareColumns(lines);
    List<List<String>> rows = table.rows(lines);
    int size = table.columns().size();
    if (size > 1 && rows.size() > 1 && rows.stream().allMatch(row -> row.size() == size + 1)) {
      throw new BadInputException(
          file,
          table.linesAbove(),
          "every row has one cell more than this header; add the missing name to it, which R's"
              + " write.table does with col.names = NA");
    }
    return table;
  }

  private static Headings headings(TableLayout table, List<String> lines) {
    return new Headings(table.columns(), table.sample(lines));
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
        (given != null ? given : isHeader(file, table, lines))
            ? table.asHeaded().withSpareColumns(lines)
            : table);
  }

  /**
   * Whether rows that were not said to be a table look like one: as wide as the header, and no
   * prose.
   */
  static boolean isEven(TableLayout table, List<String> lines) {
    List<List<String>> rows = table.rows(lines);
    int even = table.sample(lines).size();
    return table.columns().size() > 1
        && (isProse(table, lines)
            ? even >= Math.max(2, rows.size())
            : 2 * even > rows.size() || (table.linesAbove() == 1 && 2 * even == rows.size()));
  }

  /** The first row, if it reads as the header of an even table. */
  static Optional<TableLayout> any(List<String> lines) {
    return TableLayout.withHeader(
            lines, row -> row.size() > 1 && new Headings(row, List.of()).areShort())
        .filter(table -> !table.rows(lines).isEmpty() && isEven(table, lines));
  }

  /** For a message: the cells of the likeliest header. */
  static String describe(List<String> lines) {
    return any(lines)
        .or(() -> TableLayout.withHeader(lines, row -> row.size() > 1))
        .or(() -> TableLayout.withHeader(lines, row -> true))
        .map(table -> "; the columns are " + list(table.columns()) + passedOver(table, lines))
        .orElse("");
  }

  private static String passedOver(TableLayout header, List<String> lines) {
    return FirstRows.of(lines).stream()
        .flatMap(List::stream)
        .filter(row -> row.linesAbove() > header.linesAbove())
        .filter(row -> Columns.find(row.columns(), ReadOptions.DEFAULT.textNames()) >= 0)
        .findFirst()
        .map(row -> " (line " + row.linesAbove() + " may be the header, but may be data)")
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
    Headings headings = headings(table.asHeaded(), lines);
    if (!headings.areShort()) {
      return false;
    }
    if (headings.standOut() || headings.areAllUsual()) {
      return true;
    }
    boolean isData = headings.blendIn() || headings.hasLanguage();
    if (headings.hasUsualName() == isData) {
      throw new BadInputException(
          file,
          table.linesAbove() + 1,
          list(table.columns())
              + " may be a header or data; say which with --header or --no-header");
    }
    return !isData;
  }
}
