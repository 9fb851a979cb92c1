package io.wildling.internal.train;

import io.wildling.internal.hash.JenkinsHash;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;

/**
 * Holds a few lines out of training, to calibrate on: those with the smallest hashes, so that the
 * choice does not depend on the order of the lines. Only each line's sorted words are kept.
 */
final class HeldOut {
  private static final int MAX_LINES = 100;
  private static final int MIN_LINES = 5;
  private static final int MAX_WORDS = 60;

  /** Sums of word hashes below this are one line in twenty. */
  private static final long FIRST_TWENTIETH = Long.MIN_VALUE + (Long.MAX_VALUE / 10);

  private record Line(long hash, String words) implements Comparable<Line> {
    @Override
    public int compareTo(Line other) {
      return hash != other.hash ? Long.compare(hash, other.hash) : words.compareTo(other.words);
    }
  }

  private final TreeMap<Line, Map<Source, Long>> lines = new TreeMap<>();

  /** Whether the line was taken. One that loses its place later is counted then. */
  boolean take(Source source, List<String> words, long copies) {
    if (words.size() > MAX_WORDS) {
      return false;
    }
    long hash = 0;
    for (String word : words) {
      hash += JenkinsHash.hash(word.toCharArray(), 0, word.length(), 0);
    }
    if (hash >= FIRST_TWENTIETH || (lines.size() == MAX_LINES && hash > lines.lastKey().hash())) {
      return false;
    }
    Line line = new Line(hash, String.join(" ", words.stream().sorted().toList()));
    lines.computeIfAbsent(line, key -> new HashMap<>()).merge(source, copies, Long::sum);
    if (lines.size() > MAX_LINES) {
      giveBackLast();
    }
    return true;
  }

  /** The share of lines that repeat another, estimated from the sample. */
  double duplicateShare() {
    long copies = lines.values().stream().flatMap(m -> m.values().stream()).mapToLong(n -> n).sum();
    return copies == 0 ? 0 : 1 - (double) lines.size() / copies;
  }

  /** Ends the sampling. Too few lines to calibrate on go back into training. */
  List<String> finish() {
    while (lines.size() < MIN_LINES && !lines.isEmpty()) {
      giveBackLast();
    }
    return lines.keySet().stream().map(Line::words).toList();
  }

  /** Each line's words, and how often it came. */
  void forEach(ObjLongConsumer<String> action) {
    lines.forEach(
        (line, copies) ->
            action.accept(line.words(), copies.values().stream().mapToLong(n -> n).sum()));
  }

  /** Lets go of the lines, and so of their sources' counts. */
  void clear() {
    lines.clear();
  }

  private void giveBackLast() {
    Map.Entry<Line, Map<Source, Long>> last = lines.pollLastEntry();
    for (String word : last.getKey().words().split(" ", -1)) {
      last.getValue().forEach((source, copies) -> source.add(word, copies));
    }
  }
}
