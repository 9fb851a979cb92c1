package io.wildling.internal.corpus;

import io.wildling.internal.model.csv.Labels;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.support.Counts;
import io.wildling.internal.support.Problems;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Chooses a table's columns or an object's fields by name or number, and refuses to guess. */
final class Columns {
  /** A column with so many times the title's text is probably the one that is meant. */
  private static final int LONGER_THAN_TITLE = 3;

  private Columns() {}

  /** The place of the first of the names in a header, or of a number from 1; else -1. */
  static int find(List<String> header, List<String> names) {
    int number = number(names);
    return number >= 0 && number < header.size()
        ? number
        : names.stream().mapToInt(header::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
  }

  static int number(List<String> names) {
    return (int) Math.min(Integer.MAX_VALUE - 1L, Counts.parse(names.get(0))) - 1;
  }

  /** Stops where another column is as likely to hold the text. {@code rows} are a few of them. */
  static void requireClearText(
      String file, List<String> header, List<List<String>> rows, ReadOptions options)
      throws IOException {
    int text = find(header, options.textNames());
    requireUnique(file, header, options.textNames(), "--text-column");
    for (int other = 0;
        other < header.size() && text >= 0 && options.textColumn() == null;
        other++) {
      boolean equal =
          ReadOptions.EQUAL_TEXT_NAMES.containsAll(List.of(header.get(text), header.get(other)));
      boolean longer =
          header.get(text).equals("title")
              && spaces(rows, other) > LONGER_THAN_TITLE * (spaces(rows, text) + rows.size());
      if (other != text && (equal || longer)) {
        throw new BadInputException(
            file
                + ": the text may be in "
                + Problems.quote(header.get(text))
                + " or in "
                + Problems.quote(header.get(other))
                + "; choose with --text-column");
      }
    }
  }

  /** Stops where the usual column holds no languages, and another holds nothing else. */
  static void requireClearLabel(
      String file, List<String> header, List<List<String>> rows, ReadOptions options)
      throws IOException {
    int label = find(header, options.labelNames());
    requireUnique(file, header, options.labelNames(), "--label-column");
    if (label < 0
        || options.labelColumn() != null
        || rows.isEmpty()
        || cells(rows, label).anyMatch(Labels::isLanguage)) {
      return;
    }
    for (int other = 0; other < header.size(); other++) {
      if (other != find(header, options.textNames())
          && cells(rows, other).allMatch(Labels::isLanguage)) {
        throw new BadInputException(
            file
                + ": the label may be in "
                + Problems.quote(header.get(label))
                + " or in "
                + Problems.quote(header.get(other))
                + "; choose with --label-column");
      }
    }
  }

  private static void requireUnique(
      String file, List<String> header, List<String> names, String option) throws IOException {
    int first = find(header, names);
    int last = first < 0 || number(names) >= 0 ? first : header.lastIndexOf(header.get(first));
    if (last != first) {
      throw new BadInputException(
          String.format(
              "%s: columns %s and %s are both named %s; choose one by its number with %s",
              file, first + 1, last + 1, Problems.quote(header.get(first)), option));
    }
  }

  static String describe(List<String> header, int column, boolean named) {
    return named ? Problems.quote(header.get(column)) : "column " + (column + 1);
  }

  private static Stream<String> cells(List<List<String>> rows, int column) {
    return rows.stream().map(row -> column < row.size() ? row.get(column) : "");
  }

  private static long spaces(List<List<String>> rows, int column) {
    return cells(rows, column).flatMapToInt(String::chars).filter(c -> c == ' ').count();
  }
}
