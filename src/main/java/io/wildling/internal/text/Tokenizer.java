package io.wildling.internal.text;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns text into folded words, for training and detection alike. It reads a stretch at a time into
 * fixed buffers and allocates nothing. One thread at a time may use it.
 *
 * <p>A word is a run of letters and marks in one script; each Han, kana or Hangul character is a
 * word. Stored models hold its output, so a change to the folding is a change of model format.
 */
public final class Tokenizer {
  private static final char ESCAPE = 0x1B;
  private static final char WIDE_FIRST = '\uff01';
  private static final char WIDE_LAST = '\uff5e';

  private final TextWindow window = new TextWindow();
  private final Markup markup = new Markup();
  private final Noise noise = new Noise();
  private final Words words = new Words();
  private final WordBuilder word = new WordBuilder(words);

  public void open(CharSequence text) {
    window.open(text, null);
    forgetContext();
  }

  /** Opens a reader. Its failures come out of {@link #next} unchecked. */
  public void open(Reader reader) {
    window.open(null, reader);
    forgetContext();
  }

  /** Reads the next stretch into {@link #words}; false at the end of the text. */
  public boolean next() {
    if (!window.advance()) {
      return false;
    }
    words.count = 0;
    words.sourceOffset = window.offset;
    word.discard();
    char[] chars = window.chars;
    int length = window.length;
    scan(chars, markup.resume(chars, noise.resume(chars, length), length), length);
    return true;
  }

  /** Whether the current stretch is all there is. */
  public boolean isWholeText() {
    return window.offset == 0 && window.isLast();
  }

  public Words words() {
    return words;
  }

  /** All the words of a short text. */
  public List<String> split(CharSequence text) {
    List<String> all = new ArrayList<>();
    for (open(text); next(); ) {
      for (int i = 0; i < words.count(); i++) {
        all.add(words.text(i));
      }
    }
    return all;
  }

  private void forgetContext() {
    markup.reset();
    noise.reset();
  }

  private void scan(char[] chars, int from, int length) {
    int i = from;
    while (i < length) {
      int entry = CharTable.entry(chars[i]);
      if (CharTable.kind(entry) != CharTable.LETTER) {
        i = scanSpecial(chars, i, length, entry);
        continue;
      }
      int script = CharTable.script(entry);
      if (!word.isOpen()) {
        i = words.addPlain(chars, i, length, script);
        word.discard();
      }
      i = word.appendRun(chars, i, script);
    }
    word.close(length);
  }

  private int scanSpecial(char[] chars, int at, int length, int entry) {
    int kind = CharTable.kind(entry);
    if (kind == CharTable.SIGN) {
      return scanSign(chars, at, length);
    }
    if (kind == CharTable.SURROGATE && Character.isSurrogatePair(chars[at], chars[at + 1])) {
      word.accept(CharTable.entryOfCodePoint(Character.toCodePoint(chars[at], chars[at + 1])), at);
      return at + 2;
    }
    word.accept(entry, at);
    return chars[at] == ESCAPE ? colourCodeEnd(chars, at) : at + 1;
  }

  /** A terminal's colour code would otherwise glue its closing m to a word. */
  private static int colourCodeEnd(char[] chars, int at) {
    if (chars[at + 1] != '[') {
      return at + 1;
    }
    int i = at + 2;
    while (Ascii.isDigit(chars[i]) || chars[i] == ';') {
      i++;
    }
    return chars[i] == 'm' ? i + 1 : at + 1;
  }

  private int scanSign(char[] chars, int at, int length) {
    char sign = chars[at];
    if (sign >= WIDE_FIRST) {
      narrow(chars, at, length);
      return at;
    }
    if (sign == '&') {
      int end = Entities.end(chars, at);
      if (end > at) {
        word.accept(CharTable.entryOfCodePoint(Entities.decode(chars, at, end)), at);
        return end;
      }
    }
    word.close(at);
    if (sign == '<') {
      return Math.max(at + 1, markup.skip(chars, at, length, window.isLast()));
    }
    if (sign != '&' && noise.find(chars, at, length)) {
      words.removeFrom(noise.start);
      word.discard();
      return noise.end;
    }
    return at + 1;
  }

  /** Rewrites full-width ASCII in place, so that the rules for noise see one form. */
  private static void narrow(char[] chars, int from, int length) {
    for (int i = from; i < length; i++) {
      char c = chars[i];
      if (c >= WIDE_FIRST && c <= WIDE_LAST) {
        chars[i] = (char) (c - WIDE_FIRST + '!');
      }
    }
  }
}
