package io.wildling.internal.prose;

import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Words;

/**
 * Reads what stands between the words: source code and kaomoji have punctuation that prose has not.
 * Where a method takes a word, {@code words.count()} asks about the end of the chunk.
 */
final class Signs {
  // The bits that kindsIn gives.
  static final int LINE_BREAK = 1;

  /** A sign that may open a block. */
  static final int DELIMITER = 1 << 1;

  /** What a kaomoji has if it matters: a symbol, a change of script, or a bracket and few words. */
  static final int FACE = 1 << 2;

  /** A colon before a digit, as in a subtitle's time. */
  static final int TIME = 1 << 3;

  // The bits that only this class uses.
  private static final int BRACKET = 1 << 4;
  private static final int CODE = 1 << 5;

  /** Prose has these too, unless they join two Latin words. */
  private static final int JOINING = 1 << 6;

  /** A face in the script of the words around it does no harm, unless there are hardly any. */
  private static final int MAX_WORDS_OF_FACE = 8;

  private static final byte[] ASCII = new byte[0x80];

  static {
    define("\n", LINE_BREAK);
    define("`~[{\\$", DELIMITER);
    define("_^", FACE);
    define("([", BRACKET);
    define("{}[]=\\_$^|<>~`", CODE);
    define(".,(:/;", JOINING);
  }

  /** With fewer signs than one for so many words, a text is prose. */
  private static final int WORDS_PER_SIGN = 6;

  /**
   * Besides its spaces, prose has a character or two that is no letter, and one for so many words.
   */
  private static final int WORDS_PER_PUNCTUATION = 3;

  private static final char FIRST_EMOJI = '\u2600';

  private Signs() {}

  private static void define(String signs, int kind) {
    for (int i = 0; i < signs.length(); i++) {
      ASCII[signs.charAt(i)] |= (byte) kind;
    }
  }

  /** The kinds of sign that the chunk has, as bits. */
  static int kindsIn(Words words) {
    int kinds = words.hasUnusualSigns() ? kindsInGaps(words) : 0;
    boolean mayBeFaceAlone = (kinds & BRACKET) != 0 && words.count() <= MAX_WORDS_OF_FACE;
    kinds |= mayBeFaceAlone || !words.isOneScript() ? FACE : 0;
    return kinds & (LINE_BREAK | DELIMITER | FACE | TIME);
  }

  private static int kindsInGaps(Words words) {
    int kinds = kindsBefore(words, words.count());
    for (int word = 0; word < words.count(); word = words.nextAfterSign(word)) {
      kinds |= kindsBefore(words, word);
    }
    return kinds;
  }

  private static int kindsBefore(Words words, int word) {
    char[] chars = words.chars();
    int kinds = 0;
    for (int i = gapStart(words, word), end = gapEnd(words, word); i < end; i++) {
      kinds |= chars[i] < ASCII.length ? ASCII[chars[i]] : kindsBeyondAscii(chars[i]);
      kinds |= chars[i] == ':' && Chars.isDigit(chars[i + 1]) ? TIME : 0;
    }
    return kinds;
  }

  /** Whether enough words touch a sign of code for some of them to be code. */
  static boolean areMany(Words words) {
    int count = words.count();
    if (count == 0 || isSparse(words)) {
      return false;
    }
    boolean endsInSign = standBefore(words, count);
    int signs = endsInSign ? 1 : 0;
    for (int word = 0; word < count; word = nextPossibleSign(words, word)) {
      signs += standBefore(words, word) ? 1 : 0;
    }
    return signs >= (spareChars(words) >= count ? 1 : 2) && signs * WORDS_PER_SIGN >= count;
  }

  /** A change of script counts as a sign too, so only words of one script can be passed over. */
  private static int nextPossibleSign(Words words, int word) {
    return words.isOneScript() ? words.nextAfterSign(word) : word + 1;
  }

  /** How many signs of code a word has: one on either side, and a capital inside it. */
  static int around(Words words, int word) {
    return (standBefore(words, word) ? 1 : 0)
        + (standBefore(words, word + 1) ? 1 : 0)
        + (isCamelCase(words, word) ? 1 : 0);
  }

  /** Whether a sentence ends before a word, and neither just a line nor with three dots. */
  static boolean endsSentenceBefore(Words words, int word) {
    int stops = 0;
    for (int i = gapStart(words, word); i < gapEnd(words, word); i++) {
      stops += words.chars()[i] > ' ' && Words.isStop(words.chars()[i]) ? 1 : 0;
    }
    return stops == 1;
  }

  /** Blanks all before a word but white space and the ends of sentences. */
  static void blankBefore(Words words, int word) {
    char[] chars = words.chars();
    for (int i = gapStart(words, word); i < gapEnd(words, word); i++) {
      if (chars[i] > ' ' && !Words.isStop(chars[i])) {
        chars[i] = Words.SKIPPED;
      }
    }
  }

  static boolean isDelimiter(char c) {
    return is(c, DELIMITER) || c == Words.CODE_START;
  }

  private static int kindsBeyondAscii(char c) {
    return isDelimiter(c) ? DELIMITER : isSymbol(c) ? FACE : 0;
  }

  /** Whether a kaomoji may be drawn with it, while prose does not put it next to a letter. */
  static boolean isSymbol(char c) {
    return c == '﹏' || c == '•' || c == '‿' || c == '･' || (c != '~' && isCode(c));
  }

  /** The characters that are neither letters nor the one space between two words. */
  private static int spareChars(Words words) {
    return words.sourceLength() - words.letterCount() - (words.count() - 1);
  }

  /** A table has no spare characters either, but no space after its first word. */
  private static boolean isSparse(Words words) {
    int count = words.count();
    int spare = spareChars(words);
    return spare < 2 + count / WORDS_PER_PUNCTUATION
        && (words.chars()[words.to(0)] <= ' ' || spare > 0)
        && words.script(0) == words.script(count - 1)
        && words.script(0) == words.script(count / 2);
  }

  private static boolean standBefore(Words words, int word) {
    char[] chars = words.chars();
    int from = gapStart(words, word);
    int to = gapEnd(words, word);
    if (to - from == 1 && chars[from] == ' ') {
      return false;
    }
    boolean inner = word > 0 && word < words.count();
    boolean latinBefore = inner && words.script(word - 1) == Scripts.LATIN;
    boolean latinAfter = inner && words.script(word) == Scripts.LATIN;
    if (inner && from == to) {
      // Only Latin is written up against another script.
      return !latinBefore && !latinAfter && words.script(word - 1) != words.script(word);
    }
    boolean tight = latinBefore && latinAfter && !isInitial(words, word - 1);
    boolean joining = false;
    for (int i = from; i < to; i++) {
      char c = chars[i];
      if (c <= ' ') {
        tight = false;
      } else if (isCode(c) || isCodePair(c, chars[i + 1])) {
        return true;
      } else {
        joining |= is(c, JOINING) && chars[i + 1] != c && (i == from || chars[i - 1] != c);
      }
    }
    return tight && joining;
  }

  /** As in "J.R.Tolkien". */
  private static boolean isInitial(Words words, int word) {
    return words.end(word) - words.start(word) == 1
        && words.capital(word) == 1
        && words.chars()[words.to(word)] == '.';
  }

  private static int gapStart(Words words, int word) {
    return word == 0 ? 0 : words.to(word - 1);
  }

  private static int gapEnd(Words words, int word) {
    return word == words.count() ? words.sourceLength() : words.from(word);
  }

  /** Whether a small letter is followed by a capital, as in an identifier. */
  private static boolean isCamelCase(Words words, int word) {
    char[] chars = words.chars();
    for (int i = words.from(word) + 1; i < words.to(word); i++) {
      if (chars[i] >= 'A' && chars[i] <= 'Z' && chars[i - 1] >= 'a') {
        return true;
      }
    }
    return false;
  }

  private static boolean isCodePair(char first, char second) {
    return (first == ')' && second == ';')
        || (first == ';' && second == '\n')
        || (first == '"' && second == ':')
        || (first == '(' && second == ')');
  }

  /** Beyond ASCII: what Unicode calls symbols, but for currencies and emoji. */
  private static boolean isCode(char c) {
    if (c < ASCII.length || c >= FIRST_EMOJI) {
      return is(c, CODE);
    }
    int type = Character.getType(c);
    return type == Character.MATH_SYMBOL
        || type == Character.MODIFIER_SYMBOL
        || type == Character.OTHER_SYMBOL;
  }

  private static boolean is(char c, int kind) {
    return c < ASCII.length && (ASCII[c] & kind) != 0;
  }
}
