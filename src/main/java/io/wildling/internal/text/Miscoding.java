package io.wildling.internal.text;

import java.nio.charset.Charset;
import java.util.Arrays;

/** Undoes escapes and mojibake in place: text whose bytes were spelled out or wrongly decoded. */
final class Miscoding {
  /** What the bytes from 0x80 up look like when they are read in a legacy code page. */
  static final String LATIN = highHalf("windows-1252");

  static final String CYRILLIC = highHalf("windows-1251");

  static final String CENTRAL = highHalf("windows-1250");

  /** MacRoman is spelled out, since not every Java has it. */
  static final String MAC =
      "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø"
          + "¿¡¬√ƒ≈∆«»…\u00a0ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\uf8ffÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ";

  /** After so many characters beyond ASCII that are in no sequence, a text is taken as sound. */
  private static final int MAX_STRAYS = 4;

  /** Gives the byte that is written at a place, or -1. */
  private interface Bytes {
    int at(int index);
  }

  private Miscoding() {}

  /** Percent-encoding, and the backslash-u escapes of JSON and Java. */
  static void unescape(char[] chars, int length) {
    decodeUtf8(chars, length, 3, i -> chars[i] == '%' ? hex(chars, i + 1, 2, length) : -1);
    for (int i = 0; i + 1 < length; i++) {
      int unit = chars[i] == '\\' && chars[i + 1] == 'u' ? hex(chars, i + 2, 4, length) : -1;
      if (unit >= 0) {
        // The two halves of a surrogate pair must end up side by side.
        Arrays.fill(chars, i, i + 6, Words.NOTHING);
        chars[Character.isHighSurrogate((char) unit) ? i + 5 : i] = (char) unit;
      }
    }
  }

  static void redecodeUtf8(char[] chars, int length, String codePage) {
    decodeUtf8(chars, length, 1, i -> toByte(chars[i], codePage));
  }

  static void redecodeCyrillic(char[] chars, int length) {
    for (int i = 0; i < length; i++) {
      int value = toByte(chars[i], LATIN);
      chars[i] = value < 0 ? chars[i] : CYRILLIC.charAt(value - 0x80);
    }
  }

  /** Whether a text's characters, as bytes of a code page, soon form a sequence of UTF-8. */
  static boolean hidesUtf8(char[] chars, int length, String codePage) {
    for (int i = 0, strays = 0; i < length && strays < MAX_STRAYS; i++) {
      int lead = toByte(chars[i], codePage);
      int end = i + 1 + following(lead);
      int at = i + 1;
      while (lead >= 0xC2 && at < end && (toByte(chars[at], codePage) & 0xC0) == 0x80) {
        at++;
      }
      if (lead >= 0xC2 && at == end) {
        return true;
      }
      strays += chars[i] >= 0x80 ? 1 : 0;
    }
    return false;
  }

  /** How many bytes follow this first one of a sequence. */
  private static int following(int lead) {
    return lead < 0x80 ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  }

  /** ISO 8859-1 leaves the bytes under 0xA0 as control characters. */
  private static int toByte(char c, String codePage) {
    int index = c < 0x80 ? -1 : c < 0xA0 ? c - 0x80 : codePage.indexOf(c);
    return index < 0 ? -1 : 0x80 + index;
  }

  /** Decodes each whole sequence of bytes that take {@code width} characters each. */
  private static void decodeUtf8(char[] chars, int length, int width, Bytes bytes) {
    for (int i = 0; i < length; i++) {
      int lead = bytes.at(i);
      if (lead < 0 || (lead >= 0x80 && lead < 0xC2) || lead > 0xF4) {
        continue;
      }
      int following = following(lead);
      int codePoint = following == 0 ? lead : lead & (0x3F >> following);
      int end = i + width;
      for (;
          following > 0 && end < length && (bytes.at(end) & 0xC0) == 0x80;
          following--, end += width) {
        codePoint = codePoint << 6 | (bytes.at(end) & 0x3F);
      }
      if (following == 0 && codePoint <= Character.MAX_CODE_POINT) {
        Arrays.fill(chars, i, end, Words.NOTHING);
        Character.toChars(codePoint, chars, i);
        i = end - 1;
      }
    }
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

  private static String highHalf(String codePage) {
    byte[] bytes = new byte[0x80];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (0x80 + i);
    }
    return new String(bytes, Charset.forName(codePage));
  }
}
