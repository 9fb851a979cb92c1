package io.wildling.internal.text;

import java.util.Arrays;

/**
 * Another way to read damaged text. A repair rewrites characters in place and pads with characters
 * that the tokenizer drops, so offsets stay those of the caller's text.
 */
public enum Repair {
  ESCAPES,
  UTF_8_READ_AS_LATIN,
  UTF_8_READ_AS_CYRILLIC,
  UTF_8_READ_AS_CENTRAL,
  UTF_8_READ_AS_MAC,
  CYRILLIC_READ_AS_LATIN,
  LOOK_ALIKES_AS_LATIN,
  LOOK_ALIKES_AS_CYRILLIC,
  STRETCHED_LETTERS,
  SPACED_LETTERS,
  LOOSE_ACCENTS;

  /** Accents as PDF files and LaTeX's output give them, each before its letter. */
  private static final String LOOSE = "´¨¸ˆˇ˘˙˚˛˜˝";

  private static final String COMBINING =
      "\u0301\u0308\u0327\u0302\u030c\u0306\u0307\u030a\u0328\u0303\u030b";

  private static final int MIN_SPACED_LETTERS = 5;

  void apply(char[] chars, int length) {
    switch (this) {
      case ESCAPES -> Miscoding.unescape(chars, length);
      case UTF_8_READ_AS_LATIN -> Miscoding.redecodeUtf8(chars, length, Miscoding.LATIN);
      case UTF_8_READ_AS_CYRILLIC -> Miscoding.redecodeUtf8(chars, length, Miscoding.CYRILLIC);
      case UTF_8_READ_AS_CENTRAL -> Miscoding.redecodeUtf8(chars, length, Miscoding.CENTRAL);
      case UTF_8_READ_AS_MAC -> Miscoding.redecodeUtf8(chars, length, Miscoding.MAC);
      case CYRILLIC_READ_AS_LATIN -> Miscoding.redecodeCyrillic(chars, length);
      case LOOK_ALIKES_AS_LATIN -> LookAlikes.toLatin(chars, length);
      case LOOK_ALIKES_AS_CYRILLIC -> LookAlikes.toCyrillic(chars, length);
      case STRETCHED_LETTERS -> shortenRuns(chars, length);
      case SPACED_LETTERS -> joinLetters(chars, length);
      case LOOSE_ACCENTS -> attachAccents(chars, length);
    }
  }

  /** One cheap pass for all the repairs, since most doubtful text is short rather than damaged. */
  static int suspects(char[] chars, int length, Words words) {
    int found = 0;
    int all = 0;
    char first = 0;
    char second = 0;
    for (int i = 0; i < length; i++) {
      char c = chars[i];
      if (c == first && c == second && isLetter(c)) {
        found |= STRETCHED_LETTERS.bit();
      }
      if ((second == '%' && Ascii.isAlphanumeric(c)) || (second == '\\' && c == 'u')) {
        found |= ESCAPES.bit();
      }
      if ((c | second) >= 0x80) {
        found |= suspectsOutsideAscii(first, second, c);
      }
      all |= c;
      first = second;
      second = c;
    }
    if (all >= 0x80) {
      found |= Miscoding.hidesUtf8(chars, length, Miscoding.LATIN) ? UTF_8_READ_AS_LATIN.bit() : 0;
      found |=
          Miscoding.hidesUtf8(chars, length, Miscoding.CYRILLIC) ? UTF_8_READ_AS_CYRILLIC.bit() : 0;
      found |=
          Miscoding.hidesUtf8(chars, length, Miscoding.CENTRAL) ? UTF_8_READ_AS_CENTRAL.bit() : 0;
      found |= Miscoding.hidesUtf8(chars, length, Miscoding.MAC) ? UTF_8_READ_AS_MAC.bit() : 0;
    }
    int count = words.count();
    boolean spaced =
        count >= MIN_SPACED_LETTERS
            && 2 * words.start(count) < 3 * count
            && !Scripts.isSyllabic(words.script(count / 2));
    return found | (spaced ? SPACED_LETTERS.bit() : 0);
  }

  @SuppressWarnings("EnumOrdinal") // Never stored.
  public int bit() {
    return 1 << ordinal();
  }

  private static int suspectsOutsideAscii(char first, char second, char c) {
    int found = 0;
    if (Math.min(first, Math.min(second, c)) >= 'À' && (first | second | c) <= 'ÿ') {
      found |= CYRILLIC_READ_AS_LATIN.bit();
    } else if (second >= '¨'
        && second <= '˝'
        && !isLetter(second)
        && isLetter(c)
        && LOOSE.indexOf(second) >= 0) {
      found |= LOOSE_ACCENTS.bit();
    }
    if (LookAlikes.areSuspect(second, c)) {
      found |= LOOK_ALIKES_AS_LATIN.bit() | LOOK_ALIKES_AS_CYRILLIC.bit();
    }
    return found;
  }

  /** A letter three or more times in a row counts once. */
  private static void shortenRuns(char[] chars, int length) {
    for (int start = 0, end; start < length; start = end) {
      for (end = start + 1; end < length && chars[end] == chars[start]; ) {
        end++;
      }
      if (end - start >= 3
          && isLetter(chars[start])
          && !Ascii.startsWith(chars, start, length, "www.")) {
        Arrays.fill(chars, start + 1, end, Words.NOTHING);
      }
    }
  }

  /** The first character that stands alone between two letters is taken to be the spacer. */
  private static void joinLetters(char[] chars, int length) {
    char spacer = 0;
    for (int i = 1; i + 1 < length; i++) {
      if (!isLetter(chars[i]) && isLoneLetter(chars, i - 1) && isLoneLetter(chars, i + 1)) {
        spacer = spacer == 0 ? chars[i] : spacer;
        chars[i] = chars[i] == spacer ? Words.NOTHING : chars[i];
      }
    }
  }

  private static void attachAccents(char[] chars, int length) {
    for (int i = 0; i + 1 < length; i++) {
      int accent = LOOSE.indexOf(chars[i]);
      if (accent >= 0 && isLetter(chars[i + 1])) {
        chars[i] = chars[i + 1];
        chars[++i] = COMBINING.charAt(accent);
      }
    }
  }

  private static boolean isLoneLetter(char[] chars, int at) {
    return isLetter(chars[at]) && !isLetter(chars[at + 1]) && (at == 0 || !isLetter(chars[at - 1]));
  }

  private static boolean isLetter(char c) {
    int kind = CharTable.kind(CharTable.entry(c));
    return kind == CharTable.LETTER || kind == CharTable.EXPANDS;
  }
}
