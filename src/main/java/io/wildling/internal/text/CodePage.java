package io.wildling.internal.text;

import java.nio.charset.Charset;

/** A legacy code page that UTF-8 is mistaken for: what its bytes from 0x80 up look like. */
final class CodePage implements Miscoding.Spelling {
  static final CodePage LATIN = of("windows-1252");
  static final CodePage CYRILLIC = of("windows-1251");
  static final CodePage CENTRAL = of("windows-1250");

  /** MacRoman is spelled out, since not every Java has it. */
  static final CodePage MAC =
      new CodePage(
          "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø"
              + "¿¡¬√ƒ≈∆«»…\u00a0ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\uf8ffÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ");

  /** ISO 8859-1 leaves the bytes under this one as control characters. */
  private static final int FIRST_PRINTABLE = 0xA0;

  private final String highHalf;

  private CodePage(String highHalf) {
    this.highHalf = highHalf;
  }

  private static CodePage of(String charset) {
    byte[] bytes = new byte[Ascii.LIMIT];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (Ascii.LIMIT + i);
    }
    return new CodePage(new String(bytes, Charset.forName(charset)));
  }

  /** The character of a byte from 0x80 up. */
  char character(int value) {
    return highHalf.charAt(value - Ascii.LIMIT);
  }

  @Override
  public int width() {
    return 1;
  }

  @Override
  public int byteAt(char[] chars, int at, int length) {
    char c = chars[at];
    if (c < FIRST_PRINTABLE) {
      return c < Ascii.LIMIT ? -1 : c;
    }
    int index = highHalf.indexOf(c);
    return index < 0 ? -1 : Ascii.LIMIT + index;
  }
}
