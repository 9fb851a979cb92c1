package io.wildling.internal.text;

/** Letters that stand for those of another script because they look the same. */
final class LookAlikes {
  private static final String LATIN = "iæăĕçöÿəjaeopcxy";
  private static final String CYRILLIC = "іӕӑӗҫӧӱәјаеорсху";

  /** Cyrillic and Greek letters, then small capitals, and the Latin letters that they pass for. */
  private static final String DISGUISED =
      "аеорсухіјѕАВЕКМНОРСТХУІЈЅοανιρκυΑΒΕΖΗΙΚΜΝΟΡΤΥΧᴀʙᴄᴅᴇꜰɢʜɪᴊᴋʟᴍɴᴏᴘǫʀꜱᴛᴜᴠᴡʏᴢ";

  private static final String UNDISGUISED =
      "aeopcyxijsABEKMHOPCTXYIJSoavipkuABEZHIKMNOPTYXabcdefghijklmnopqrstuvwyz";

  private static final int CYRILLIC_DISGUISES = DISGUISED.indexOf('ο');

  private LookAlikes() {}

  /**
   * Whether two neighbours are a Latin and a Cyrillic or Greek letter, or one is a small capital.
   */
  static boolean areSuspect(char first, char second) {
    int other =
        CharTable.script(
            CharTable.entry(Ascii.isLetter(first) ? second : Ascii.isLetter(second) ? first : ' '));
    return other == Scripts.CYRILLIC || other == Scripts.GREEK || (second >= 'ᴀ' && second <= 'ᴢ');
  }

  static void toLatin(char[] chars, int length) {
    for (int i = 0; i < length; i++) {
      int index = chars[i] < 0x80 ? -1 : DISGUISED.indexOf(chars[i]);
      chars[i] = index < 0 ? chars[i] : UNDISGUISED.charAt(index);
    }
  }

  static void toCyrillic(char[] chars, int length) {
    for (int i = 0; i < length; i++) {
      int index = UNDISGUISED.indexOf(chars[i]);
      chars[i] = index < 0 || index >= CYRILLIC_DISGUISES ? chars[i] : DISGUISED.charAt(index);
    }
  }

  /**
   * Whether two touching runs are one Cyrillic word; if so, their letters are made Cyrillic.
   * Ossetian, Chuvash, Kazakh and Ukrainian are often typed with a Latin letter or two, and the
   * change of script would cut their words to pieces.
   */
  static boolean join(char[] letters, int start, int middle, int end, int first, int second) {
    if (first == Scripts.CYRILLIC && second == Scripts.CYRILLIC) {
      return true;
    }
    if (first == Scripts.LATIN && second == Scripts.CYRILLIC) {
      return convert(letters, start, middle);
    }
    return first == Scripts.CYRILLIC && second == Scripts.LATIN && convert(letters, middle, end);
  }

  private static boolean convert(char[] letters, int from, int to) {
    boolean alike =
        to - from <= 2 && LATIN.indexOf(letters[from]) >= 0 && LATIN.indexOf(letters[to - 1]) >= 0;
    for (int i = from; alike && i < to; i++) {
      letters[i] = CYRILLIC.charAt(LATIN.indexOf(letters[i]));
    }
    return alike;
  }
}
