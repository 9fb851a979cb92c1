package io.wildling.internal.text;

import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns text into folded words, for training and detection alike. It reads a chunk at a time into
 * fixed buffers and allocates nothing. One thread at a time may use it.
 *
 * <p>A word is a run of letters and marks in one script; each Han, kana or Hangul character is a
 * word. Stored models hold its output, so each records its {@link #VERSION}, and every earlier
 * version stays available.
 */
public final class Tokenizer {
  /** Version 2 takes the digits of words like "3ala" for letters. */
  public static final int VERSION = 2;

  private static final int FIRST_WITH_SPELLING_DIGITS = 2;
  private static final char ESCAPE = 0x1B;
  private static final char WIDE_FIRST = '\uff01';
  private static final char WIDE_LAST = '\uff5e';

  private final TextWindow window = new TextWindow();
  private final Markup markup = new Markup();
  private final Noise noise;
  private final Words words = new Words();
  private final WordBuilder word = new WordBuilder(words);
  private final PlainRun plainRun = new PlainRun(words);

  public Tokenizer() {
    this(VERSION);
  }

  public Tokenizer(int version) {
    noise = new Noise(version >= FIRST_WITH_SPELLING_DIGITS);
  }

  public void open(CharSequence text) {
    window.open(text, null);
    forgetContext();
  }

  /** Opens a reader. Its failures come out of {@link #next} unchecked. */
  public void open(Reader reader) {
    window.open(null, reader);
    forgetContext();
  }

  /** Reads the next chunk into {@link #words}; false at the end of the text. */
  public boolean next() {
    boolean more = advance();
    if (more) {
      read(Repair.NONE);
    }
    return more;
  }

  /** Moves to the next chunk, which must then be read; false at the end. */
  public boolean advance() {
    markup.startChunk();
    noise.startChunk();
    return window.advance();
  }

  /** Reads the current chunk, after a set of repairs. */
  public void read(int repairs) {
    System.arraycopy(window.chars, 0, words.source, 0, window.length + 1);
    Repair.applyAll(repairs, words.source, window.length);
    scan(window.length);
  }

  /** The set of repairs that the current chunk might need. */
  public int suspectedRepairs() {
    return Symptoms.suspectedRepairs(window.chars, window.length, words);
  }

  /** Whether the current chunk is all there is. */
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

  /**
   * The words of a model's row. Where a dropped character joined two words with digits, the result
   * looks like a code when it stands alone, yet it is a word that texts can have.
   */
  public List<String> splitStored(String row) {
    if (isFoldedWord(row)) {
      return List.of(row);
    }
    List<String> all = split(row);
    boolean isJoined =
        all.isEmpty()
            && row.length() <= Words.MAX_LENGTH
            && row.chars().allMatch(c -> Ascii.isAlphanumeric((char) c))
            && row.chars().anyMatch(Character::isLowerCase);
    return isJoined ? List.of(row) : all;
  }

  /** A short cut for nearly all of a model's millions of rows, which are as training wrote them. */
  private static boolean isFoldedWord(String row) {
    if (row.isEmpty() || row.length() > Words.MAX_LENGTH) {
      return false;
    }
    int script = CharTable.script(CharTable.entry(row.charAt(0)));
    for (int i = 0; i < row.length(); i++) {
      if (!staysAsItIs(row, i, script)) {
        return false;
      }
    }
    return true;
  }

  /** What {@link WordBuilder} would do. No Hangul is a plain letter, so jamo never pass here. */
  private static boolean staysAsItIs(String word, int at, int script) {
    char c = word.charAt(at);
    int entry = CharTable.entry(c);
    if (CharTable.script(entry) != script || CharTable.folded(entry) != c) {
      return false;
    }
    return switch (CharTable.kind(entry)) {
      case CharTable.LETTER -> true;
      case CharTable.SYLLABLE -> word.length() == 1;
      case CharTable.MARK -> at > 0 && CharTable.compose(word.charAt(at - 1), c) == 0;
      default -> false;
    };
  }

  private void forgetContext() {
    markup.reset();
    noise.reset();
  }

  private void scan(int length) {
    char[] chars = words.source;
    words.count = 0;
    words.sourceOffset = window.offset;
    words.sourceLength = length;
    words.hasUnusualSigns = false;
    words.isWholeText = isWholeText();
    word.discard();
    int i = blank(0, markup.resume(chars, noise.resume(chars, length), length, window.isLast()));
    while (i < length) {
      int entry = CharTable.entry(chars[i]);
      if (CharTable.kind(entry) != CharTable.LETTER) {
        i = scanSpecial(chars, i, length, entry);
        continue;
      }
      int script = CharTable.script(entry);
      if (!word.isOpen()) {
        i = plainRun.addWords(i, script);
        word.discard();
      }
      i = word.appendRun(chars, i, script);
    }
    word.close(length);
    words.reindex();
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
    words.hasUnusualSigns |= kind == CharTable.SEPARATOR && (entry & CharTable.UNUSUAL_SIGN) != 0;
    word.accept(entry, at);
    int end = chars[at] == ESCAPE ? colourCodeEnd(chars, at) : at + 1;
    Arrays.fill(chars, at + 1, end, Words.NOTHING);
    return end;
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
    words.hasUnusualSigns |=
        !Ascii.isDigit(sign) && sign != '.' && sign != ':' && sign < WIDE_FIRST;
    if (sign >= WIDE_FIRST) {
      narrow(chars, at, length);
      return at;
    }
    if (sign == '&') {
      int end = Entities.end(chars, at);
      if (end > at) {
        // Decoded in place, so that whoever looks between the words sees no ampersand.
        int decoded = Entities.decode(chars, at, end);
        Arrays.fill(chars, at, end, Words.NOTHING);
        Character.toChars(
            CharTable.kind(CharTable.entryOfCodePoint(decoded)) == CharTable.SIGN && decoded < 0x80
                ? ' '
                : decoded,
            chars,
            at);
        return at;
      }
    }
    if (sign == '<') {
      word.close(at);
      return scanMarkup(chars, at, length);
    }
    Noise.Stretch stretch = noise.around(chars, at, length);
    if (stretch != null) {
      word.close(at);
      words.removeFrom(stretch.start());
      word.discard();
      return blank(stretch.start(), stretch.end());
    }
    if (noise.isSpellingDigit(chars, at)) {
      word.accept(Scripts.LATIN << CharTable.SCRIPT_SHIFT | sign, at);
    } else {
      word.close(at);
    }
    return at + 1;
  }

  private int scanMarkup(char[] chars, int at, int length) {
    char standIn = Markup.standIn(chars, at, length);
    int end = blank(at, markup.skip(chars, at, length, window.isLast()));
    if (end == at) {
      return at + 1;
    }
    chars[at] = standIn;
    return end;
  }

  private int blank(int from, int to) {
    Arrays.fill(words.source, from, to, Words.SKIPPED);
    return to;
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
