package io.wildling.internal.corpus;

import io.wildling.internal.io.LineReader;
import io.wildling.internal.support.Counts;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Files with one item a line. */
enum LineFormat implements CorpusFile.TextFormat {
  /** Running text. */
  PLAIN {
    @Override
    void readLine(String line, long number, RowSink rows) throws IOException {
      rows.text(number, null, line);
    }
  },

  /** {@code word 123}. */
  COUNTS {
    @Override
    void readLine(String line, long number, RowSink rows) throws IOException {
      int gap = Math.max(line.lastIndexOf(' '), line.lastIndexOf('\t'));
      String count = line.substring(gap + 1);
      if (gap < 0 || Counts.parse(count) < 0) {
        throw rows.error(number, Counts.complaint(count));
      }
      rows.count(number, null, line.substring(0, gap), Counts.parse(count));
    }
  },

  /** {@code __label__de text}; a line with several labels counts for each. */
  FAST_TEXT {
    @Override
    void readLine(String line, long number, RowSink rows) throws IOException {
      Matcher labels = LABEL.matcher(line);
      String text = labels.replaceAll("").strip();
      if (!labels.reset().find()) {
        throw rows.error(number, "the line has no __label__");
      }
      do {
        rows.text(number, labels.group(1), text);
      } while (labels.find());
    }
  };

  private static final Pattern LABEL = Pattern.compile("__label__(\\S*)");
  private static final Pattern WORD_AND_COUNT = Pattern.compile("\\S++[ \\t]\\d+([,.]\\d{3})*");

  static LineFormat recognise(List<String> firstLines) {
    List<String> lines = firstLines.stream().map(String::strip).filter(l -> !l.isEmpty()).toList();
    if (lines.stream().anyMatch(line -> line.contains("__label__"))) {
      return FAST_TEXT;
    }
    long counts = lines.stream().filter(WORD_AND_COUNT.asMatchPredicate()).count();
    return counts > 1 && counts >= 0.9 * lines.size() ? COUNTS : PLAIN;
  }

  abstract void readLine(String line, long number, RowSink rows) throws IOException;

  @Override
  public boolean isLabelled() {
    return this == FAST_TEXT;
  }

  @Override
  public void read(BufferedReader in, RowSink rows) throws IOException {
    LineReader lines = new LineReader(in, rows.file());
    for (String line = lines.next(); line != null; line = lines.next()) {
      // Old Macs end a line with CR alone.
      for (String part : line.split("\r", -1)) {
        if (!part.isBlank()) {
          readLine(part.strip(), lines.number(), rows);
        }
      }
    }
  }
}
