package io.wildling.internal.prose;

import io.wildling.internal.text.Words;

/**
 * Finds what a subtitle file has besides speech: the timing lines of SRT and WebVTT, and in
 * SubStation Alpha (ASS) all but the last field of each line of dialogue.
 */
final class Subtitles {
  private static final String SCRIPT_START = "[Script Info]";
  private static final String DIALOGUE = "Dialogue: ";
  private static final String TIMING_ARROW = " --> ";
  private static final int FIELDS_BEFORE_SPEECH = 9;

  /** An ASS file's header lasts from its first line to the first of dialogue. */
  private static final int IN_HEADER = 1;

  private final Carry header = new Carry();

  void mark(Words words, boolean isPossible, Marks marks) {
    boolean inHeader = header.resume(words) == IN_HEADER;
    if (!isPossible && !inHeader) {
      return;
    }
    char[] chars = words.chars();
    for (int start = 0, end; start < words.sourceLength(); start = end + 1) {
      end = Chars.lineEnd(chars, start);
      int first = chars[start] == '\ufeff' ? start + 1 : start;
      inHeader |= Chars.startsWith(chars, first, SCRIPT_START);
      int speech = speechStart(chars, start, end);
      if (speech >= 0) {
        inHeader = false;
        marks.addRange(words, start, speech);
        markOverrides(words, speech, end, marks);
      } else if (inHeader || isTiming(chars, start, end)) {
        marks.addRange(words, start, end);
      }
    }
    header.leave(inHeader ? IN_HEADER : Carry.NONE);
  }

  /** Where the speech starts in a line of dialogue; -1 for any other line. */
  private static int speechStart(char[] chars, int start, int end) {
    if (!Chars.startsWith(chars, start, DIALOGUE)) {
      return -1;
    }
    for (int i = start, fields = 0; i < end; i++) {
      if (chars[i] == ',' && ++fields == FIELDS_BEFORE_SPEECH) {
        return i + 1;
      }
    }
    return -1;
  }

  /** Styles are given in braces. */
  private static void markOverrides(Words words, int from, int end, Marks marks) {
    for (int i = from, open = -1; i < end; i++) {
      if (words.chars()[i] == '{') {
        open = i;
      } else if (words.chars()[i] == '}' && open >= 0) {
        marks.addRange(words, open, i);
      }
    }
  }

  private static boolean isTiming(char[] chars, int start, int end) {
    int i = start;
    while (Chars.isDigit(chars[i]) || chars[i] == ':' || chars[i] == '.' || chars[i] == ',') {
      i++;
    }
    return i > start
        && Chars.startsWith(chars, i, TIMING_ARROW)
        && Chars.isDigit(chars[Math.min(end, i + TIMING_ARROW.length())]);
  }
}
