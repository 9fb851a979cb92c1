package io.wildling.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rows at the top of a file with which its table may begin. */
public final class FirstRows {
  private static final List<Character> DELIMITERS = List.of('\t', ',', ';', '|');
  private static final int MAX_TITLE_ROWS = 3;

  /** Excel's way to name the delimiter, on a line of its own. */
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?\\1*");

  private FirstRows() {}

  /**
   * The first few rows that are not empty, from the top. Each comes once for every delimiter that
   * cuts it, as the header of a table. Comments do not count among the few.
   */
  public static List<List<TableLayout>> of(List<String> lines) {
    List<List<TableLayout>> rows = new ArrayList<>();
    List<Character> delimiters = DELIMITERS;
    int counted = 0;
    for (int index = 0; index < lines.size() && counted <= MAX_TITLE_ROWS; index++) {
      String line = lines.get(index);
      Matcher separator = SEPARATOR_LINE.matcher(line);
      if (rows.isEmpty() && separator.matches()) {
        delimiters = List.of(separator.group(1).charAt(0));
      } else if (!line.chars().allMatch(c -> c <= ' ' || DELIMITERS.contains((char) c))) {
        List<TableLayout> readings = new ArrayList<>();
        int spanned = 1;
        for (char delimiter : delimiters) {
          // A quote in tab-separated text may be bare, and the width is not yet known to tell by.
          TableLayout unknown = new TableLayout(delimiter, 0, List.of(), false);
          List<String> rest = lines.subList(index, delimiter == '\t' ? index + 1 : lines.size());
          String row = unknown.rowsOf(rest).get(0).body();
          List<String> cells = unknown.lowerCaseCells(row);
          // A lone cell shows no delimiter. Reading on with the first keeps commas in the text.
          if (cells.size() > 1 || delimiter == delimiters.get(0)) {
            readings.add(new TableLayout(delimiter, index + 1, cells, true));
            spanned = Math.max(spanned, row.split("\n", -1).length);
          }
        }
        rows.add(readings);
        counted += line.startsWith("#") ? 0 : 1;
        index += spanned - 1;
      }
    }
    return rows;
  }

  /** Whether a row is a remark, as tools write above a table. A column may be named "#". */
  public static boolean isComment(TableLayout row) {
    return !row.columns().isEmpty() && row.columns().get(0).matches("(?s)#[# ].*");
  }
}
