package io.wildling.internal.text;

import org.jspecify.annotations.Nullable;

/** Skips HTML tags, comments, scripts and styles, which may run on into later chunks. */
final class Markup {
  private static final String TAG_END = ">";
  private static final String CODE_SIGNS = "{}()<>=;:/";
  private static final int MAX_CHARS_PER_CODE_SIGN = 25;
  private static final int MAX_WORDS_PER_VALUE = 4;
  private static final int CHARS_TO_JUDGE = 200;

  /** What ends the markup that is being skipped. */
  private @Nullable String awaited;

  private @Nullable String awaitedBefore;

  /** Whether the markup is a script, style or comment whose content has yet to be judged. */
  private boolean doubtful;

  private boolean doubtfulBefore;

  void reset() {
    awaited = null;
    doubtful = false;
  }

  void startChunk() {
    awaitedBefore = awaited;
    doubtfulBefore = doubtful;
  }

  /** Whether markup runs on into the current chunk. */
  boolean isOpen() {
    return awaitedBefore != null;
  }

  /** Starts a reading of the chunk; returns the end of the markup that ran on from the last. */
  int resume(char[] chars, int from, int end, boolean lastChunk) {
    awaited = awaitedBefore;
    doubtful = doubtfulBefore;
    return skipContent(chars, from, end, lastChunk);
  }

  /** What takes the place of a tag's bracket. The bounds of code stay visible. */
  static char standIn(char[] chars, int at, int end) {
    if (Ascii.startsWith(chars, at, end, "<code>") || Ascii.startsWith(chars, at, end, "<code ")) {
      return Words.CODE_START;
    }
    return Ascii.startsWith(chars, at, end, "</code>") ? Words.CODE_END : Words.SKIPPED;
  }

  /** Skips the markup that starts at {@code at}; returns {@code at} if the bracket is just text. */
  int skip(char[] chars, int at, int end, boolean lastChunk) {
    if (Ascii.startsWith(chars, at, end, "<!--")) {
      awaited = "-->";
      doubtful = true;
      return skipContent(chars, at + 4, end, lastChunk);
    }
    char first = chars[at + 1];
    int name = first == '/' || first == '!' || first == '?' ? at + 2 : at + 1;
    int nameEnd = name;
    while (Ascii.isAlphanumeric(chars[nameEnd]) || chars[nameEnd] == '-' || chars[nameEnd] == ':') {
      nameEnd++;
    }
    char next = chars[nameEnd];
    if (!Ascii.isLetter(chars[name]) || (next > ' ' && next != '>' && next != '/')) {
      return at;
    }
    int close = nameEnd;
    int values = 0;
    int words = 0;
    char quote = 0;
    for (; close < end && chars[close] != '>' && chars[close] != '<'; close++) {
      char c = chars[close];
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '=') {
        values++;
        quote = chars[close + 1] == '"' || chars[close + 1] == '\'' ? chars[++close] : 0;
      } else {
        words += c > '/' && chars[close - 1] <= ' ' ? 1 : 0;
      }
    }
    boolean closed = close < end && chars[close] == '>';
    // Many more words than values are a quotation or a comparison, not a tag's attributes.
    boolean plausible = first == '!' || words <= MAX_WORDS_PER_VALUE * values + 1;
    if (!plausible || !(closed || (values > 0 && close == end && !lastChunk))) {
      return at;
    }
    boolean opens = name == at + 1 && chars[close - 1] != '/';
    if (opens && Ascii.matches(chars, name, nameEnd, "script")) {
      awaited = "</script";
    } else if (opens && Ascii.matches(chars, name, nameEnd, "style")) {
      awaited = "</style";
    } else {
      awaited = TAG_END;
    }
    doubtful = !awaited.equals(TAG_END);
    return skipContent(chars, close, end, lastChunk);
  }

  /**
   * A script or comment that is not seen to close, and does not look like code, was only mentioned
   * in prose.
   */
  private int skipContent(char[] chars, int from, int end, boolean lastChunk) {
    int skipped = skipAwaited(chars, from, end);
    if (doubtful && awaited != null && !lastChunk && end - from < CHARS_TO_JUDGE) {
      return skipped;
    }
    boolean unclosed = doubtful && awaited != null;
    doubtful = false;
    if (unclosed && !looksLikeCode(chars, from + 1, end)) {
      awaited = null;
      return chars[from] == '>' ? from + 1 : from;
    }
    return skipped;
  }

  private static boolean looksLikeCode(char[] chars, int from, int to) {
    int signs = 0;
    for (int i = from; i < to; i++) {
      signs += CODE_SIGNS.indexOf(chars[i]) >= 0 ? 1 : 0;
    }
    return signs > 1 && signs * MAX_CHARS_PER_CODE_SIGN >= to - from;
  }

  private int skipAwaited(char[] chars, int from, int end) {
    int i = from;
    while (awaited != null && i < end) {
      if (Ascii.startsWith(chars, i, end, awaited)) {
        i += awaited.length();
        awaited = awaited.endsWith(TAG_END) ? null : TAG_END;
      } else {
        i++;
      }
    }
    return i;
  }
}
