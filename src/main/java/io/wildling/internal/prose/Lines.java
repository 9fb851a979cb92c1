package io.wildling.internal.prose;

import io.wildling.internal.text.Words;

/** Says what the look of a line suggests about its words. */
final class Lines {
  enum Kind {
    PLAIN,
    /** Set off from the text above it, as Markdown does with code. */
    INDENTED,
    /** An entry of a log, a program's complaint, or a statement, which may hold a message. */
    MACHINE
  }

  private static final int BLOCK_INDENT = 4;

  /** A longer line is a paragraph, which prose indents too. */
  private static final int MAX_INDENTED_LINE = 140;

  /** A log names its level, or the error, this near to the start of the line. */
  private static final int MAX_LOG_PREFIX = 48;

  private static final String[] LEVELS = {
    "ERROR", "ERR", "WARNING", "WARN", "INFO", "DEBUG", "FATAL", "TRACE", "Traceback"
  };

  /** How the word ends that stands before a complaint's colon, as in "IndexError:". */
  private static final String[] COMPLAINTS = {"error", "exception", "warning", "fatal", "hint"};

  private Lines() {}

  /** Takes the line's first word, and its bounds among the chunk's characters. */
  static Kind kindOf(Words words, int first, int start, int end, boolean followsMargin) {
    int limit = Math.min(end, start + MAX_LOG_PREFIX);
    for (int word = first; word < words.count() && words.from(word) < limit; word++) {
      if (isOfLog(words, word)) {
        return Kind.MACHINE;
      }
    }
    char[] chars = words.chars();
    if (endsAsStatement(chars, start, end)) {
      return Kind.MACHINE;
    }
    int text = textStart(chars, start);
    boolean isBlock =
        followsMargin
            && isIndented(chars, start)
            && end - text <= MAX_INDENTED_LINE
            && chars[text] != Words.SKIPPED;
    return isBlock ? Kind.INDENTED : Kind.PLAIN;
  }

  static boolean isIndented(char[] chars, int start) {
    return chars[start] == '\t' || textStart(chars, start) - start >= BLOCK_INDENT;
  }

  private static int textStart(char[] chars, int start) {
    int i = start;
    while (chars[i] == ' ' || chars[i] == '\t') {
      i++;
    }
    return i;
  }

  /** A call with a string, as in {@code fail("no such file")}, and perhaps a semicolon. */
  private static boolean endsAsStatement(char[] chars, int start, int end) {
    int last = end - 1;
    while (last > start && (chars[last] <= ' ' || chars[last] == ';')) {
      last--;
    }
    return last > start
        && chars[last] == ')'
        && (chars[last - 1] == '"' || chars[last - 1] == '\'');
  }

  private static boolean isOfLog(Words words, int word) {
    char[] chars = words.chars();
    int from = words.from(word);
    int to = words.to(word);
    if (chars[to] == '[' && isNumberAndColon(chars, to + 1)) {
      return true;
    }
    for (int i = 0; (chars[to] == ':' || chars[to] == '[') && i < COMPLAINTS.length; i++) {
      int start = words.end(word) - COMPLAINTS[i].length();
      if (start >= words.start(word) && Chars.startsWith(words.letters(), start, COMPLAINTS[i])) {
        return true;
      }
    }
    for (int i = 0; chars[from] <= 'Z' && i < LEVELS.length; i++) {
      if (to - from == LEVELS[i].length() && Chars.startsWith(chars, from, LEVELS[i])) {
        return true;
      }
    }
    return false;
  }

  /** Syslog has no level, but the number of the process: "sshd[812]:". */
  private static boolean isNumberAndColon(char[] chars, int from) {
    int i = from;
    while (Chars.isDigit(chars[i])) {
      i++;
    }
    return i > from && Chars.startsWith(chars, i, "]:");
  }
}
