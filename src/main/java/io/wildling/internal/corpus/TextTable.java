package io.wildling.internal.corpus;

import io.wildling.internal.io.TableLayout;
import io.wildling.internal.support.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table of texts that need have no labels, as {@code label} and {@code filter} read it.
 *
 * @param labelColumn -1 if there is none
 */
public record TextTable(TableLayout layout, List<Integer> textColumns, int labelColumn) {
  /**
   * Finds the table in a file's first lines; empty if they are plain text.
   *
   * @param extension that of the file's name, or empty
   * @param mayBePlain whether the caller has a use for plain lines
   */
  public static Optional<TextTable> find(
      String file, List<String> lines, String extension, ReadOptions options, boolean mayBePlain)
      throws IOException {
    boolean required =
        extension.matches("csv|tsv|tab")
            || options.textColumn() != null
            || (extension.isEmpty() && startsWithLoneHeading(lines, mayBePlain));
    Optional<TableLayout> found = findLayout(file, lines, options, required);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    TableLayout layout =
        found.get().columns().size() > 1 || extension.matches("tsv|tab")
            ? found.get()
            : oneColumn(found.get(), lines);
    List<String> names = layout.hasHeader() ? layout.columns() : List.of();
    Columns.requireClearText(file, names, layout.sample(lines), options);
    return Optional.of(
        new TextTable(
            layout,
            textColumns(file, layout, lines, options),
            Columns.find(layout.columns(), options.labelNames())));
  }

  /** Which columns are read, for people. */
  public String choice() {
    return "the text is "
        + textColumns.stream()
            .map(column -> Columns.describe(layout.columns(), column, layout.hasHeader()))
            .collect(Collectors.joining(" and "));
  }

  /** Plain text may well start with the line "Title", but hardly with "title". */
  private static boolean startsWithLoneHeading(List<String> lines, boolean mayBePlain) {
    String first = lines.get(0).strip().replaceAll("^\"|\"$", "");
    return ReadOptions.DEFAULT
        .textNames()
        .contains(mayBePlain ? first : first.toLowerCase(Locale.ROOT));
  }

  private static Optional<TableLayout> findLayout(
      String file, List<String> lines, ReadOptions options, boolean required) throws IOException {
    int number = Columns.number(options.textNames());
    Optional<TableLayout> found =
        number >= 0
            ? Headers.numbered(file, lines, options, number + 1)
            : Headers.named(
                    file, lines, options, header -> Columns.find(header, options.textNames()) >= 0)
                .filter(table -> required || Headers.isEven(table, lines));
    if (found.isEmpty() && (required || Headers.any(lines).isPresent())) {
      throw noColumn(
          file, lines, options.textNames(), required ? "" : ", or filter plain lines with --lines");
    }
    return found;
  }

  /** The usual column, or all that were asked for. */
  static List<Integer> textColumns(
      String file, TableLayout layout, List<String> lines, ReadOptions options) throws IOException {
    if (options.textColumn() == null) {
      return List.of(Columns.find(layout.columns(), options.textNames()));
    }
    List<Integer> columns = new ArrayList<>();
    for (String name : options.textPaths()) {
      int column = Columns.find(layout.columns(), List.of(name));
      if (column < 0) {
        throw noColumn(file, lines, List.of(name), "");
      }
      columns.add(column);
    }
    return columns.stream().distinct().toList();
  }

  private static BadInputException noColumn(
      String file, List<String> lines, List<String> names, String advice) {
    return new BadInputException(
        file,
        1,
        "found no column named "
            + String.join(" or ", names)
            + Headers.describe(lines)
            + "; choose one with --text-column, by name or number"
            + advice);
  }

  /** Its delimiter is the first that would not cut a cell, as a spreadsheet's would not. */
  private static TableLayout oneColumn(TableLayout table, List<String> lines) {
    return Stream.of(',', ';')
        .map(table::withDelimiter)
        .filter(other -> other.rows(lines).stream().allMatch(row -> row.size() <= 1))
        .findFirst()
        .orElse(table);
  }
}
