package io.wildling.internal.text;

import java.util.Arrays;

/** Undoes escapes and mojibake in place: text whose bytes were spelled out or wrongly decoded. */
final class Miscoding {
  /** A way in which the bytes of UTF-8 turn up as characters. */
  interface Spelling {
    /** How many characters a byte takes. */
    int width();

    /** The byte that is written at a place, or -1. */
    int byteAt(char[] chars, int at, int length);
  }

  /** A sign and two hexadecimal digits. */
  private record Escape(char sign) implements Spelling {
    @Override
    public int width() {
      return 3;
    }

    @Override
    public int byteAt(char[] chars, int at, int length) {
      return chars[at] == sign ? hex(chars, at + 1, 2, length) : -1;
    }
  }

  private static final Spelling PERCENT_ENCODING = new Escape('%');
  private static final Spelling QUOTED_PRINTABLE = new Escape('=');

  /** After so many characters beyond ASCII that are in no sequence, a text is taken as sound. */
  private static final int MAX_STRAYS = 4;

  /** The bytes that start a sequence of UTF-8 beyond ASCII. */
  private static final int FIRST_LEAD = 0xC2;

  private static final int LAST_LEAD = 0xF4;

  private static final int CONTINUATION_SHIFT = 4;

  /**
   * For each character, a bit for each code page in which it is a lead byte, and above those a bit
   * for each in which it continues a sequence.
   */
  private static final byte[] ROLES =
      roles(CodePage.LATIN, CodePage.CYRILLIC, CodePage.CENTRAL, CodePage.MAC);

  private Miscoding() {}

  private static byte[] roles(CodePage... codePages) {
    byte[] roles = new byte[Character.MAX_VALUE + 1];
    for (int page = 0; page < codePages.length; page++) {
      for (int value = Ascii.LIMIT; value <= 0xFF; value++) {
        int role = isContinuation(value) ? 1 << CONTINUATION_SHIFT : value >= FIRST_LEAD ? 1 : 0;
        roles[codePages[page].character(value)] |= (byte) (role << page);
        if (Character.isISOControl(value)) {
          roles[value] |= (byte) (role << page);
        }
      }
    }
    return roles;
  }

  /** Whether two characters start a sequence in any code page. Without such a pair none hides. */
  static boolean mayStartUtf8(char first, char second) {
    return (ROLES[first] & (ROLES[second] & 0xFF) >>> CONTINUATION_SHIFT) != 0;
  }

  /** Whether three characters may be the start of something that {@link #unescape} undoes. */
  static boolean startsEscape(char first, char second, char third) {
    return (second == '%' && Ascii.isAlphanumeric(third))
        || (second == '\\' && (third == 'u' || third == 'N'))
        || (first == '=' && second >= 'C' && second <= 'F' && Character.digit(third, 16) >= 0);
  }

  /**
   * Percent-encoding, a mail's quoted-printable, the backslash-u escapes of JSON and Java, and the
   * line breaks of ASS subtitles.
   */
  static void unescape(char[] chars, int length) {
    decodeUtf8(chars, length, PERCENT_ENCODING);
    decodeUtf8(chars, length, QUOTED_PRINTABLE);
    for (int i = 0; i + 1 < length; i++) {
      if (chars[i] == '\\' && chars[i + 1] == 'N') {
        Arrays.fill(chars, i, i + 2, ' ');
      } else if (chars[i] == '=' && (chars[i + 1] == '\n' || chars[i + 1] == '\r')) {
        // Quoted-printable breaks its lines anywhere, even in a word.
        int end = chars[i + 1] == '\r' && i + 2 < length ? i + 3 : i + 2;
        Arrays.fill(chars, i, end, Words.NOTHING);
      }
      int unit = chars[i] == '\\' && chars[i + 1] == 'u' ? hex(chars, i + 2, 4, length) : -1;
      if (unit >= 0) {
        // The two halves of a surrogate pair must end up side by side.
        Arrays.fill(chars, i, i + 6, Words.NOTHING);
        chars[Character.isHighSurrogate((char) unit) ? i + 5 : i] = (char) unit;
      }
    }
  }

  static void redecodeCyrillic(char[] chars, int length) {
    for (int i = 0; i < length; i++) {
      int value = CodePage.LATIN.byteAt(chars, i, length);
      chars[i] = value < 0 ? chars[i] : CodePage.CYRILLIC.character(value);
    }
  }

  /** Whether a text's characters, as bytes of a code page, soon form a sequence of UTF-8. */
  static boolean hidesUtf8(char[] chars, int length, CodePage codePage) {
    for (int i = 0, strays = 0; i < length && strays < MAX_STRAYS; i++) {
      if (codePointAt(chars, i, length, codePage) >= 0) {
        return true;
      }
      strays += chars[i] >= Ascii.LIMIT ? 1 : 0;
    }
    return false;
  }

  /** Decodes each whole sequence of bytes. */
  static void decodeUtf8(char[] chars, int length, Spelling spelling) {
    for (int i = 0; i < length; i++) {
      int codePoint = codePointAt(chars, i, length, spelling);
      if (codePoint >= 0) {
        int end = i + spelling.width() * (1 + following(spelling.byteAt(chars, i, length)));
        Arrays.fill(chars, i, end, Words.NOTHING);
        Character.toChars(codePoint, chars, i);
        i = end - 1;
      }
    }
  }

  /** The character whose whole sequence of bytes starts at a place, or -1. */
  private static int codePointAt(char[] chars, int start, int length, Spelling spelling) {
    int lead = spelling.byteAt(chars, start, length);
    if (lead < FIRST_LEAD || lead > LAST_LEAD) {
      return lead < Ascii.LIMIT ? lead : -1;
    }
    int codePoint = lead & (0x3F >> following(lead));
    for (int n = 1; n <= following(lead); n++) {
      int at = start + n * spelling.width();
      int next = at < length ? spelling.byteAt(chars, at, length) : -1;
      if (!isContinuation(next)) {
        return -1;
      }
      codePoint = codePoint << 6 | (next & 0x3F);
    }
    return codePoint <= Character.MAX_CODE_POINT ? codePoint : -1;
  }

  /** How many bytes follow this first one of a sequence. */
  private static int following(int lead) {
    return lead < Ascii.LIMIT ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  }

  private static boolean isContinuation(int value) {
    return (value & 0xC0) == 0x80;
  }

  private static int hex(char[] chars, int from, int digits, int length) {
    int value = 0;
    for (int i = from; i < from + digits; i++) {
      int digit = i < length && chars[i] < 0x80 ? Character.digit(chars[i], 16) : -1;
      if (digit < 0) {
        return -1;
      }
      value = 16 * value + digit;
    }
    return value;
  }
}
