package io.wildling.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Shows a text of any length one chunk at a time. A string and a reader of the same text are cut at
 * the same places, so they get the same answer.
 */
final class TextWindow {
  static final int SIZE = 1024;

  /** No cut leaves a chunk shorter than this. */
  private static final int MIN_CUT = SIZE / 2;

  /** The chunk, followed by a line feed that ends every scan without a bounds test. */
  final char[] chars = new char[SIZE + 1];

  int length;
  long offset;

  private @Nullable CharSequence text;
  private @Nullable Reader reader;
  private boolean unread;
  private int filled;
  private char underSentinel;

  void open(@Nullable CharSequence newText, @Nullable Reader newReader) {
    offset = 0;
    length = 0;
    filled = 0;
    unread = true;
    text = null;
    reader = newReader;
    if (newText != null) {
      // A short text is not kept, because storing a reference costs a barrier of the collector's.
      fill(newText);
      text = filled < SIZE ? null : newText;
    }
  }

  boolean isLast() {
    return text == null && reader == null;
  }

  /** Moves to the next chunk. The source is let go as soon as it ends. */
  boolean advance() {
    if (isLast() && !unread) {
      return false;
    }
    unread = false;
    int kept = filled - length;
    if (kept > 0 && length > 0) {
      chars[length] = underSentinel;
      System.arraycopy(chars, length, chars, 0, kept);
    }
    offset += length;
    filled = kept;
    if (text != null) {
      fill(text);
    } else if (reader != null) {
      fill(reader);
    }
    if (filled < SIZE) {
      text = null;
      reader = null;
      length = filled;
    } else {
      length = cut();
    }
    underSentinel = chars[length];
    chars[length] = '\n';
    return true;
  }

  private void fill(CharSequence source) {
    int from = (int) offset + filled;
    int count = Math.min(SIZE - filled, source.length() - from);
    if (source instanceof String string) {
      string.getChars(from, from + count, chars, filled);
    } else {
      for (int i = 0; i < count; i++) {
        chars[filled + i] = source.charAt(from + i);
      }
    }
    filled += count;
  }

  private void fill(Reader source) {
    try {
      for (int read = 0; read >= 0 && filled < SIZE; ) {
        read = source.read(chars, filled, SIZE - filled);
        filled += Math.max(read, 0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Cuts before an unfinished tag, or else after a line, a sentence, a tag or a space. */
  private int cut() {
    int last = SIZE - 1;
    while (last >= MIN_CUT && chars[last] != '<' && chars[last] != '>') {
      last--;
    }
    if (last >= MIN_CUT && chars[last] == '<') {
      return last;
    }
    for (int i = SIZE - 1; i >= MIN_CUT; i--) {
      if (chars[i] == '\n') {
        return i + 1;
      }
    }
    for (int i = SIZE - 1; i > last; i--) {
      if (chars[i] == ' ' && Words.isStop(chars[i - 1])) {
        return i + 1;
      }
    }
    for (int i = SIZE - 1; i >= MIN_CUT; i--) {
      if (chars[i] <= ' ' || chars[i] == '>') {
        return i + 1;
      }
    }
    return Character.isHighSurrogate(chars[SIZE - 1]) ? SIZE - 1 : SIZE;
  }
}
