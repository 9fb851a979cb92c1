package io.wildling.internal.corpus;

import io.wildling.internal.io.BadInputException;
import io.wildling.internal.io.Counts;
import io.wildling.internal.io.TableLayout;
import io.wildling.internal.io.TableReader;
import io.wildling.internal.model.csv.Catalogue;
import io.wildling.internal.tag.Subtags;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** CSV or TSV of texts or of word counts. A column that the table lacks is -1. */
record TableFormat(TableLayout layout, int labelColumn, int textColumn, int countColumn)
    implements CorpusFile.Format {
  private static final List<String> WORD_NAMES = List.of("word", "token", "term");
  private static final List<String> COUNT_NAMES = List.of("count", "frequency", "freq");

  static TableFormat recognise(Path file, List<String> lines, ReadOptions options)
      throws IOException {
    boolean usual = options.labelColumn() == null && options.textColumn() == null;
    // A count list comes first: its words may be "text" and "label".
    return (usual ? counts(lines, options) : Optional.<TableFormat>empty())
        .or(() -> texts(lines, options))
        .or(() -> usual ? labelThenText(lines) : numbered(lines, options))
        .orElseThrow(
            () ->
                new BadInputException(
                    file.toString(),
                    1,
                    String.format(
                        "found no header with a label column (%s) and a text column (%s), and no"
                            + " word counts; choose the columns with --label-column and"
                            + " --text-column",
                        String.join(", ", options.labelNames()),
                        String.join(", ", options.textNames()))));
  }

  @Override
  public boolean isLabelled() {
    return labelColumn >= 0;
  }

  @Override
  public void read(BufferedReader in, RowSink rows) throws IOException {
    TableReader table = new TableReader(in, rows.file(), layout);
    while (table.next()) {
      String label = labelColumn < 0 ? null : table.get(labelColumn);
      if (countColumn < 0) {
        rows.text(table.line(), label, table.get(textColumn));
      } else {
        rows.count(table.line(), label, table.get(textColumn), table.count(table.get(countColumn)));
      }
    }
  }

  private static Optional<TableFormat> counts(List<String> lines, ReadOptions options) {
    return TableLayout.withHeader(lines, h -> find(h, WORD_NAMES) >= 0 && find(h, COUNT_NAMES) >= 0)
        .map(
            layout ->
                new TableFormat(
                    layout,
                    find(layout.columns(), options.labelNames()),
                    find(layout.columns(), WORD_NAMES),
                    find(layout.columns(), COUNT_NAMES)))
        .or(
            () ->
                TableLayout.withoutHeader(lines, r -> isPair(r) && Counts.parse(r.get(1)) >= 0)
                    .map(layout -> new TableFormat(layout, -1, 0, 1)));
  }

  private static Optional<TableFormat> texts(List<String> lines, ReadOptions options) {
    Function<List<String>, Integer> label = h -> column(h, options.labelNames());
    Function<List<String>, Integer> text = h -> column(h, options.textNames());
    if (number(options.labelNames()) >= 0 && number(options.textNames()) >= 0) {
      return Optional.empty();
    }
    return TableLayout.withHeader(lines, h -> text.apply(h) >= 0 && label.apply(h) >= 0)
        .or(
            () ->
                TableLayout.withHeader(
                    lines, h -> text.apply(h) >= 0 && options.labelColumn() == null))
        .map(l -> new TableFormat(l, label.apply(l.columns()), text.apply(l.columns()), -1));
  }

  /** Columns by number. The first row is data, unless its label cell is a usual heading. */
  private static Optional<TableFormat> numbered(List<String> lines, ReadOptions options) {
    int label = number(options.labelNames());
    int text = number(options.textNames());
    if (label < 0 || text < 0) {
      return Optional.empty();
    }
    int width = Math.max(label, text) + 1;
    List<String> headings = ReadOptions.DEFAULT.labelNames();
    return TableLayout.withHeader(lines, h -> h.size() >= width && headings.contains(h.get(label)))
        .or(() -> TableLayout.withoutHeader(lines, row -> row.size() >= width))
        .map(layout -> new TableFormat(layout, label, text, -1));
  }

  /** Two columns and no header are safe to read only if the first names a known language. */
  private static Optional<TableFormat> labelThenText(List<String> lines) {
    return TableLayout.withoutHeader(
            lines, row -> isPair(row) && isLanguage(row.get(0)) && row.get(1).contains(" "))
        .map(layout -> new TableFormat(layout, 0, 1, -1));
  }

  private static boolean isLanguage(String cell) {
    return Subtags.isTagLike(cell)
        && Catalogue.byTag(Subtags.language(Subtags.canonical(cell))).isPresent();
  }

  private static boolean isPair(List<String> row) {
    return row.size() >= 2 && row.stream().skip(2).allMatch(String::isEmpty);
  }

  private static int column(List<String> header, List<String> names) {
    int number = number(names);
    return number >= 0 && number < header.size() ? number : find(header, names);
  }

  private static int number(List<String> names) {
    return (int) Math.min(Integer.MAX_VALUE - 1L, Counts.parse(names.get(0))) - 1;
  }

  private static int find(List<String> header, List<String> names) {
    return names.stream().mapToInt(header::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
  }
}
