package io.wildling.internal.text;

import org.jspecify.annotations.Nullable;

/** Skips HTML tags, comments, scripts and styles, which may run on into later stretches. */
final class Markup {
  private static final String TAG_END = ">";

  /** What ends the markup that is being skipped. */
  private @Nullable String awaited;

  void reset() {
    awaited = null;
  }

  /** Skips the markup that starts at {@code at}; returns {@code at} if the bracket is just text. */
  int skip(char[] chars, int at, int end, boolean lastStretch) {
    if (Ascii.startsWith(chars, at, end, "<!--")) {
      awaited = "-->";
      return resume(chars, at + 4, end);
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
    boolean hasValue = false;
    while (close < end && chars[close] != '>' && chars[close] != '<') {
      hasValue |= chars[close++] == '=';
    }
    boolean closed = close < end && chars[close] == '>';
    // Several bare words between brackets are a quotation or a comparison, not a tag.
    boolean plausible = hasValue || first == '!' || wordCount(chars, nameEnd, close) <= 1;
    if (closed ? !plausible : !(hasValue && close == end && !lastStretch)) {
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
    return resume(chars, close, end);
  }

  /** Skips what is left of unfinished markup. */
  int resume(char[] chars, int from, int end) {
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

  private static int wordCount(char[] chars, int from, int to) {
    int count = 0;
    for (int i = from + 1; i < to; i++) {
      count += chars[i - 1] <= ' ' && chars[i] > '/' ? 1 : 0;
    }
    return count;
  }
}
