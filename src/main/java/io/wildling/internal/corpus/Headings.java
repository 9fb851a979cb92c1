package io.wildling.internal.corpus;

import io.wildling.internal.model.csv.Labels;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The signs that a row holds the headings of its columns, or data like the rows beneath it.
 *
 * @param row its cells, in lower case
 * @param beneath a few full rows of the table
 */
record Headings(List<String> row, List<List<String>> beneath) {
  private static final int MAX_HEADING_WORDS = 3;

  /** No cell is a number or a sentence. */
  boolean areShort() {
    return row.stream().allMatch(Headings::mayBeHeading);
  }

  /** Distinct names that we know, and not only ones that data has too, such as "Review". */
  boolean areAllUsual() {
    return row.stream().allMatch(Headings::isUsualName)
        && Set.copyOf(row).size() == row.size()
        && !ReadOptions.DEFAULT.textNames().containsAll(row);
  }

  /** Two cells or more are names that we know, as in "id, author, text". */
  boolean areSomeUsual() {
    List<String> usual = row.stream().filter(Headings::isUsualName).toList();
    return usual.size() > 1 && new Headings(usual, beneath).areAllUsual();
  }

  boolean hasUsualName() {
    return row.stream().anyMatch(Headings::isUsualName);
  }

  /** A word stands above a column of numbers, or of languages. */
  boolean standOut() {
    return standsAbove(Headings::isNumber) || standsAbove(Labels::isLanguage);
  }

  /** A cell comes again in its column, or is a number above numbers. */
  boolean blendIn() {
    return anyColumn(
        i ->
            beneath.stream().anyMatch(other -> other.get(i).equals(row.get(i)))
                || (isNumber(row.get(i)) && isAll(i, Headings::isNumber)));
  }

  boolean hasLanguage() {
    return row.stream().anyMatch(cell -> !isUsualName(cell) && Labels.isLanguage(cell));
  }

  private boolean standsAbove(Predicate<String> kind) {
    return anyColumn(i -> !kind.test(row.get(i)) && isAll(i, kind));
  }

  private boolean isAll(int column, Predicate<String> kind) {
    return !beneath.isEmpty() && beneath.stream().allMatch(other -> kind.test(other.get(column)));
  }

  private boolean anyColumn(IntPredicate test) {
    return IntStream.range(0, row.size()).filter(i -> !row.get(i).isEmpty()).anyMatch(test);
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
