package io.wildling.internal.text;

/**
 * The characters that Chinese and Japanese share. With the kana they make up {@link Scripts#HAN}.
 */
public final class Ideographs {
  /**
   * Hiragana, katakana and the small katakana of Ainu. The blocks between them have no Han letter.
   */
  public static final char FIRST_KANA = '\u3041';

  public static final char LAST_KANA = '\u31ff';

  private Ideographs() {}

  /** For a letter of the Han script. */
  public static boolean isKana(char letter) {
    return letter >= FIRST_KANA && letter <= LAST_KANA;
  }

  /** Whether a text is exactly {@code count} ideographs. */
  public static boolean are(String text, int count) {
    return Scripts.of(text) == Scripts.HAN
        && text.codePointCount(0, text.length()) == count
        && text.chars().noneMatch(letter -> isKana((char) letter));
  }
}
