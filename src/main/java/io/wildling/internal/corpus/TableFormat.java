package io.wildling.internal.corpus;

import io.wildling.internal.io.TableLayout;
import io.wildling.internal.io.TableReader;
import io.wildling.internal.model.csv.Labels;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.support.Counts;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** CSV or TSV of texts or of word counts. A column that the table lacks is -1. */
record TableFormat(TableLayout layout, int labelColumn, List<Integer> textColumns, int countColumn)
    implements CorpusFile.TextFormat {
  private static final List<String> WORD_NAMES = List.of("word", "token", "term");
  private static final List<String> COUNT_NAMES = List.of("count", "frequency", "freq");

  /** What MySQL, and so Tatoeba, writes for no value. */
  private static final String NULL = "\\N";

  private TableFormat(TableLayout layout, int labelColumn, int textColumn, int countColumn) {
    this(layout, labelColumn, List.of(textColumn), countColumn);
  }

  static TableFormat recognise(Path file, List<String> lines, ReadOptions options)
      throws IOException {
    boolean usual = options.labelColumn() == null && options.textColumn() == null;
    // A count list comes first: its words may be "text" and "label".
    Optional<TableFormat> counts = usual ? counts(lines, options) : Optional.empty();
    TableFormat format =
        (counts.isPresent() ? counts : ofTexts(file, lines, options))
            .orElseThrow(
                () ->
                    new BadInputException(
                        file.toString(),
                        1,
                        String.format(
                            "found no header with a label column (%s) and a text column (%s), and"
                                + " no word counts%s; choose with --label-column and --text-column",
                            String.join(", ", options.labelNames()),
                            String.join(", ", options.textNames()),
                            Headers.describe(lines))));
    if (format.layout.hasHeader() && format.countColumn < 0) {
      Columns.requireClearText(
          file.toString(), format.layout.columns(), format.layout.sample(lines), options);
      Columns.requireClearLabel(
          file.toString(), format.layout.columns(), format.layout.sample(lines), options);
    }
    return options.textColumn() == null
        ? format
        : new TableFormat(
            format.layout,
            format.labelColumn,
            TextTable.textColumns(file.toString(), format.layout, lines, options),
            format.countColumn);
  }

  /** Whether a file that is not named as a table is one: labelled, with tabs in every row. */
  static boolean isInText(Path file, List<String> lines, ReadOptions options) throws IOException {
    if (lines.stream().noneMatch(line -> line.contains("\t"))) {
      return false;
    }
    return ofTexts(file, lines, options)
        .filter(format -> format.isLabelled() && format.layout.delimiter() == '\t')
        .filter(
            format ->
                format.layout.hasHeader()
                    || 2 * format.layout.sample(lines).size() > format.layout.rows(lines).size())
        .isPresent();
  }

  /** Leipzig's files: a number and a sentence, or a number, a word and last its count. */
  static Optional<TableFormat> numberedRows(List<String> lines, boolean counts) {
    return TableLayout.withoutHeader(
            lines, row -> row.size() >= (counts ? 3 : 2) && Counts.parse(row.get(0)) >= 0)
        .map(layout -> new TableFormat(layout, -1, 1, counts ? layout.columns().size() - 1 : -1));
  }

  @Override
  public boolean isLabelled() {
    return labelColumn >= 0;
  }

  @Override
  public void read(BufferedReader in, RowSink rows) throws IOException {
    TableReader table = new TableReader(in, rows.file(), layout);
    if (layout.hasHeader() || isLabelled()) {
      rows.note(
          (isLabelled() ? "the label is " + describe(labelColumn) + ", and " : "")
              + "the text is "
              + textColumns.stream().map(this::describe).collect(Collectors.joining(" and ")));
    }
    while (table.next()) {
      String label = labelColumn < 0 ? null : table.get(labelColumn);
      if (NULL.equals(label) || (isTatoebas() && "".equals(label))) {
        rows.note("rows without a label, or with \\N, were skipped");
      } else if (countColumn < 0) {
        rows.text(table.line(), label, text(table));
      } else {
        rows.count(table.line(), label, text(table), table.count(table.get(countColumn)));
      }
    }
  }

  private String text(TableReader row) throws IOException {
    StringJoiner text = new StringJoiner("\n");
    for (int column : textColumns) {
      text.add(row.get(column));
    }
    return text.toString();
  }

  private static Optional<TableFormat> counts(List<String> lines, ReadOptions options) {
    return TableLayout.withHeader(
            lines, h -> Columns.find(h, WORD_NAMES) >= 0 && Columns.find(h, COUNT_NAMES) >= 0)
        .map(
            layout ->
                new TableFormat(
                    layout,
                    Columns.find(layout.columns(), options.labelNames()),
                    Columns.find(layout.columns(), WORD_NAMES),
                    Columns.find(layout.columns(), COUNT_NAMES)))
        .or(
            () ->
                TableLayout.withoutHeader(lines, r -> isPair(r) && Counts.parse(r.get(1)) >= 0)
                    .map(layout -> new TableFormat(layout, -1, 0, 1)));
  }

  private static Optional<TableFormat> ofTexts(Path file, List<String> lines, ReadOptions options)
      throws IOException {
    int label = Columns.number(options.labelNames());
    int text = Columns.number(options.textNames());
    if (label >= 0 && text >= 0) {
      return Headers.numbered(file.toString(), lines, options, Math.max(label, text) + 1)
          .map(layout -> new TableFormat(layout, label, text, -1));
    }
    Predicate<List<String>> hasText = header -> Columns.find(header, options.textNames()) >= 0;
    Predicate<List<String>> hasLabel = header -> Columns.find(header, options.labelNames()) >= 0;
    // Any row that is wide enough has a numbered column, so then the label's name must tell.
    boolean needsLabel = options.labelColumn() != null || text >= 0;
    Optional<TableLayout> found =
        Headers.named(
            file.toString(), lines, options, needsLabel ? hasText.and(hasLabel) : hasText);
    if (found.isEmpty() && needsLabel && options.labelColumn() == null) {
      found = Headers.named(file.toString(), lines, options, hasText);
    }
    boolean usual = options.labelColumn() == null && options.textColumn() == null;
    Optional<TableFormat> bare = usual ? labelThenText(lines) : Optional.empty();
    return found
        .map(
            layout ->
                new TableFormat(
                    layout,
                    Columns.find(layout.columns(), options.labelNames()),
                    Columns.find(layout.columns(), options.textNames()),
                    -1))
        .or(() -> bare);
  }

  /** Without a header it is safe to read only a language and then a text, with or without an id. */
  private static Optional<TableFormat> labelThenText(List<String> lines) {
    return TableLayout.withoutHeader(
            lines,
            row -> isPair(row) && Labels.isLanguage(row.get(0)) && Counts.parse(row.get(1)) < 0)
        .map(layout -> new TableFormat(layout, 0, 1, -1))
        .or(
            () ->
                TableLayout.withoutHeader(
                        lines,
                        row ->
                            row.size() >= 3
                                && Counts.parse(row.get(0)) >= 0
                                && (row.get(1).matches("[a-z]{3}|\\\\n|")
                                    || Labels.isLanguage(row.get(1)))
                                && Counts.parse(row.get(2)) < 0)
                    .map(layout -> new TableFormat(layout, 1, 2, -1)))
        .filter(
            format ->
                format.layout.sample(lines).stream()
                    .anyMatch(
                        row -> row.get(format.textColumns.get(0)).matches(".*[ \\P{ASCII}].*")));
  }

  /** A number, a language and a sentence, without a header. */
  private boolean isTatoebas() {
    return !layout.hasHeader() && labelColumn == 1 && textColumns.equals(List.of(2));
  }

  private String describe(int column) {
    return Columns.describe(layout.columns(), column, layout.hasHeader());
  }

  private static boolean isPair(List<String> row) {
    return row.size() >= 2 && row.stream().skip(2).allMatch(String::isEmpty);
  }
}
