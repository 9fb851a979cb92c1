package io.wildling.internal.prose;

import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Words;

/**
 * Finds the letters that kaomoji draw with, as in {@code (っ˘ω˘ς )}. They are borrowed from any
 * script for their looks, and a single kana would outweigh a word.
 *
 * <p>A face is a short stretch in brackets with no real word in it, and with the arms that touch
 * it. One without brackets, such as {@code ಠ_ಠ}, is known by the signs that its letters touch.
 * Laughter goes with them, since in another script it too takes a sentence over: "ههههه", "ㅋㅋㅋㅋ".
 */
final class Faces {
  private static final String OPENING = "([ʕ꒰༼૮";
  private static final String CLOSING = ")]ʔ꒱༽ა";

  /** By a character's low byte. This one test rules most characters out. */
  private static final boolean[] MAY_BE_BRACKET = new boolean[1 << Byte.SIZE];

  static {
    for (char bracket : (OPENING + CLOSING).toCharArray()) {
      MAY_BE_BRACKET[bracket & 0xFF] = true;
    }
  }

  private static final int MAX_FACE_CHARS = 16;

  /** What the remarks in brackets have that are no faces: "(m/w/d)", "(z. B.)", "(5 кг)". */
  private static final String PROSE_SIGNS = " .,/-:%!?&+'’、";

  /** So many letters of one script in a row are a word, unless they are two eyes and a mouth. */
  private static final int WORD_LETTERS = 3;

  /** Arms may wave, as in {@code ノシ}, but two letters before a face are more often a word. */
  private static final int LEFT_ARM_LETTERS = 1;

  private static final int RIGHT_ARM_LETTERS = 2;

  private static final int MAX_SOUND_LETTERS = 6;

  private static final char FIRST_SYLLABLE = '가';

  private static final char FIRST_FOREIGN_LETTER = 'ɐ';

  private Faces() {}

  static void mark(Words words, Marks marks) {
    markBracketed(words, marks);
    markLoose(words, marks);
  }

  private static void markBracketed(Words words, Marks marks) {
    char[] chars = words.chars();
    int open = -1;
    for (int i = nextPossibleBracket(words, 0);
        i < words.sourceLength();
        i = nextPossibleBracket(words, i + 1)) {
      if (OPENING.indexOf(chars[i]) >= 0) {
        open = i;
      } else if (open >= 0 && CLOSING.indexOf(chars[i]) >= 0) {
        if (i - open <= MAX_FACE_CHARS && isFace(words, open, i)) {
          marks.addRange(words, leftArm(words, open), rightArm(words, i + 1));
        }
        open = -1;
      }
    }
  }

  private static void markLoose(Words words, Marks marks) {
    for (int word = 0, next; word < words.count(); word = next) {
      next = runEnd(words, word);
      if (words.isLaughter(word, next)
          || isBareJamo(words, word, next)
          || (next == word + 1 && isOrnament(words, word))) {
        marks.addRange(words, words.from(word), words.to(next - 1));
      }
    }
  }

  /** The next character from a place on that may be a bracket, or else the chunk's end. */
  private static int nextPossibleBracket(Words words, int from) {
    char[] chars = words.chars();
    for (int i = from; i < words.sourceLength(); i++) {
      if (MAY_BE_BRACKET[chars[i] & 0xFF]) {
        return i;
      }
    }
    return words.sourceLength();
  }

  private static boolean isFace(Words words, int open, int close) {
    int first = words.firstFrom(open + 1);
    int end = words.firstFrom(close);
    boolean isDrawn = false;
    for (int word = first, next; word < end; word = next) {
      next = Math.min(end, runEnd(words, word));
      int letters = words.start(next) - words.start(word);
      boolean isMirrored =
          letters == WORD_LETTERS
              && words.letters()[words.start(word)] == words.letters()[words.start(next) - 1];
      if (letters >= WORD_LETTERS && !isMirrored) {
        return false;
      }
      isDrawn |= isMirrored || words.script(word) != words.script(first);
    }
    for (int i = open + 1; i < close; i++) {
      char c = words.chars()[i];
      isDrawn |= !Character.isLetterOrDigit(c) && PROSE_SIGNS.indexOf(c) < 0;
    }
    // One character alone is a face, or a remark in some other language than the text's: "(笑)".
    return isDrawn || end == first || (end == first + 1 && isForeignLetter(words, first));
  }

  /** Where the face starts, with the letter that may stand just before its bracket. */
  private static int leftArm(Words words, int open) {
    int start = open;
    for (int word = words.firstFrom(open) - 1; word >= 0; word--) {
      boolean isArm =
          start - words.to(word) <= 1
              && words.chars()[start - 1] > ' '
              && words.end(word) - words.start(word) <= LEFT_ARM_LETTERS
              && (word == 0
                  || runEnd(words, word - 1) == word
                  || !isIdeographOrHiragana(words, word));
      if (!isArm) {
        break;
      }
      start = words.from(word);
    }
    return start;
  }

  /** Where the face ends, with the letters that may follow its bracket. */
  private static int rightArm(Words words, int afterClose) {
    int end = afterClose;
    for (int word = words.firstFrom(end), next; word < words.count(); word = next) {
      next = runEnd(words, word);
      if (words.from(word) - end > 1
          || words.chars()[end] <= ' '
          || (words.start(next) - words.start(word) > RIGHT_ARM_LETTERS
              && !isSoundEffect(words, word, next))) {
        break;
      }
      end = words.to(next - 1);
    }
    return end;
  }

  /** A face may bring its sound along, in katakana: {@code φ(..)メモメモ}. */
  private static boolean isSoundEffect(Words words, int from, int to) {
    for (int word = from; word < to; word++) {
      if (!isKatakana(words.letters()[words.start(word)])) {
        return false;
      }
    }
    return to - from <= MAX_SOUND_LETTERS;
  }

  /** The word after those of one script that touch this one, as Han characters do. */
  private static int runEnd(Words words, int word) {
    int next = word + 1;
    while (next < words.count()
        && words.from(next) == words.to(next - 1)
        && words.script(next) == words.script(word)) {
      next++;
    }
    return next;
  }

  /** Korean's letters are no words until they form a syllable: {@code ㅠㅠ} is crying eyes. */
  private static boolean isBareJamo(Words words, int from, int to) {
    boolean isBare = words.script(from) == Scripts.HANGUL;
    for (int letter = words.start(from); isBare && letter < words.start(to); letter++) {
      isBare = words.letters()[letter] < FIRST_SYLLABLE;
    }
    return isBare;
  }

  private static boolean isOrnament(Words words, int word) {
    if (!isForeignLetter(words, word)) {
      return false;
    }
    char letter = words.letters()[words.start(word)];
    return isKatakana(letter)
        || Signs.isSymbol(words.chars()[words.to(word)])
        || (words.from(word) > 0 && Signs.isSymbol(words.chars()[words.from(word) - 1]));
  }

  /** Whether a word is one letter, and not of the ordinary Latin ones. */
  private static boolean isForeignLetter(Words words, int word) {
    return words.end(word) - words.start(word) == 1
        && words.letters()[words.start(word)] >= FIRST_FOREIGN_LETTER;
  }

  private static boolean isIdeographOrHiragana(Words words, int word) {
    return Scripts.isSyllabic(words.script(word))
        && !isKatakana(words.letters()[words.start(word)]);
  }

  private static boolean isKatakana(char c) {
    return c >= 'ァ' && c <= 'ヾ';
  }
}
