package io.wildling.cli.clean;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts the records that were read, by language, and what became of them. */
public final class Census {
  /** Some records: how many, their texts' code points, and how many are reliable or written. */
  record Count(long records, long characters, long reliable, long written) {
    static final Count NONE = new Count(0, 0, 0, 0);

    Count plus(Count other) {
      return new Count(
          records + other.records,
          characters + other.characters,
          reliable + other.reliable,
          written + other.written);
    }
  }

  /** Keys of the counts that are no language's. No tag has a parenthesis. */
  private static final String OUTSIDE = "(outside)";

  private static final String BAD = "(bad)";
  private static final String SHORTENED = "(shortened)";

  private final Map<String, Count> counts = new TreeMap<>();

  /** The reverse of {@link #toLines}. */
  static Census ofLines(List<String> lines) {
    Census census = new Census();
    for (String line : lines) {
      String[] cells = line.split(" ", 5);
      census.add(
          cells[4],
          new Count(
              Long.parseLong(cells[0]),
              Long.parseLong(cells[1]),
              Long.parseLong(cells[2]),
              Long.parseLong(cells[3])));
    }
    return census;
  }

  /** A form that can be stored. */
  List<String> toLines() {
    List<String> lines = new ArrayList<>();
    counts.forEach(
        (key, count) ->
            lines.add(
                count.records
                    + " "
                    + count.characters
                    + " "
                    + count.reliable
                    + " "
                    + count.written
                    + " "
                    + key));
    return lines;
  }

  void addRecord(RecordLanguage verdict, long characters, boolean isWritten) {
    add(
        verdict.isOutside() ? OUTSIDE : verdict.tag(),
        new Count(1, characters, verdict.answer().isReliable() ? 1 : 0, isWritten ? 1 : 0));
  }

  void addBadRow() {
    add(BAD, new Count(1, 0, 0, 0));
  }

  void addShortened(long removedCharacters) {
    add(SHORTENED, new Count(1, removedCharacters, 0, 0));
  }

  /** Any thread may add to a total. */
  synchronized void addAll(Census other) {
    other.counts.forEach(this::add);
  }

  /** By tag, those with most records first. */
  List<Map.Entry<String, Count>> languages() {
    return counts.entrySet().stream()
        .filter(entry -> !entry.getKey().startsWith("("))
        .sorted(Comparator.comparingLong(entry -> -entry.getValue().records))
        .toList();
  }

  /** The records that are almost surely in none of the candidates. */
  Count outside() {
    return counts.getOrDefault(OUTSIDE, Count.NONE);
  }

  /** The records that lost lines, and the characters that they lost. */
  Count shortened() {
    return counts.getOrDefault(SHORTENED, Count.NONE);
  }

  public long badRows() {
    return counts.getOrDefault(BAD, Count.NONE).records;
  }

  /** Then the fault is likely in the options, not in the rows. */
  public boolean hasOnlyBadRows() {
    return badRows() > 0 && total().records == 0;
  }

  /** All records that could be read. */
  Count total() {
    return languages().stream().map(Map.Entry::getValue).reduce(outside(), Count::plus);
  }

  private void add(String key, Count count) {
    counts.merge(key, count, Count::plus);
  }
}
