package io.wildling.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * Recognises URLs, e-mail addresses, mentions, hashes and base64 around a sign that the tokenizer
 * has met. No token is examined twice for the same thing, so the time stays linear.
 */
final class Noise {
  private static final String[] TOP_LEVEL_DOMAINS = {
    "com", "org", "net", "edu", "gov", "info", "io"
  };
  private static final String[] SCHEMES = {"mailto", "data", "urn", "magnet"};
  private static final int MIN_PADDED_BASE64 = 8;
  private static final int MAX_SPELLING_DIGITS = 2;

  /** The length of base64 is a multiple of this. */
  private static final int BASE64_GROUP = 4;

  /** Letters and digits change places this often in a code, and once in "2nd" or "mp3". */
  private static final int MIN_CHANGES_IN_CODE = 2;

  /** A stretch of a chunk that is noise. The next one that is found reuses it. */
  static final class Stretch {
    private int start;
    private int end;

    int start() {
      return start;
    }

    int end() {
      return end;
    }
  }

  private final Stretch last = new Stretch();
  private final boolean spellsWithDigits;
  private int codeCheckedTo;
  private int hostCheckedTo;

  /** The end of the last token whose digits stand for letters. */
  private int spelledTo;

  /** Whether noise runs to the end of this chunk, and to that of the one before. */
  private boolean unfinished;

  private boolean unfinishedBefore;

  /** Takes whether words like "3ala" are words. */
  Noise(boolean spellsWithDigits) {
    this.spellsWithDigits = spellsWithDigits;
  }

  /** Forgets the previous text. */
  void reset() {
    unfinished = false;
  }

  void startChunk() {
    unfinishedBefore = unfinished;
  }

  /**
   * Starts a reading of the chunk; returns the end of the noise that ran on from the previous one.
   */
  int resume(char[] chars, int length) {
    codeCheckedTo = 0;
    hostCheckedTo = 0;
    spelledTo = 0;
    last.end = 0;
    unfinished = false;
    if (unfinishedBefore) {
      found(0, urlEnd(chars, 0), length);
    }
    return last.end;
  }

  /** The noise that the sign at {@code at} is part of, or null. */
  @Nullable Stretch around(char[] chars, int at, int length) {
    boolean isNoise =
        switch (chars[at]) {
          case '&' -> false;
          case '@' -> findAddress(chars, at, length);
          case ':' -> findScheme(chars, at, length);
          case '.' -> at >= hostCheckedTo && findHost(chars, at, length);
          default -> at >= codeCheckedTo && findCode(chars, at, length);
        };
    return isNoise ? last : null;
  }

  /** Whether a sign that is no noise is a digit that stands for a letter. */
  boolean isSpellingDigit(char[] chars, int at) {
    return at < spelledTo
        && Ascii.isDigit(chars[at])
        && (Ascii.isLetter(chars[at + 1]) || (at > 0 && Ascii.isLetter(chars[at - 1])));
  }

  private boolean findAddress(char[] chars, int at, int length) {
    int to = at + 1;
    while (isNamePart(chars[to]) || (chars[to] == '.' && isNamePart(chars[to + 1]))) {
      to++;
    }
    if (to == at + 1) {
      return false;
    }
    int from = at;
    while (from > last.end && (isNamePart(chars[from - 1]) || isOneOf(chars[from - 1], ".+%"))) {
      from--;
    }
    // Without a domain it is a mention, or the Spanish "amig@s": the word before it stays.
    boolean hasDomain = false;
    for (int i = at; i < to; i++) {
      hasDomain |= chars[i] == '.';
    }
    return found(hasDomain ? from : at, to, length);
  }

  private boolean findScheme(char[] chars, int at, int length) {
    if (chars[at + 1] <= ' ') {
      return false;
    }
    int from = at;
    while (from > last.end && Ascii.isLetter(chars[from - 1])) {
      from--;
    }
    boolean isUrl =
        Ascii.startsWith(chars, at, length, "://")
            || (Ascii.isAlphanumeric(chars[at + 1])
                && isAny(chars, from, at, SCHEMES)
                && hasUrlSign(chars, at + 1));
    return isUrl && found(from, urlEnd(chars, at), length);
  }

  /** A host without a scheme needs www, a path or a well-known domain: "end.Next" is prose. */
  private boolean findHost(char[] chars, int at, int length) {
    if (at == 0 || !Ascii.isAlphanumeric(chars[at + 1]) || !Ascii.isAlphanumeric(chars[at - 1])) {
      return false;
    }
    int from = at;
    while (from > last.end && (Ascii.isAlphanumeric(chars[from - 1]) || chars[from - 1] == '-')) {
      from--;
    }
    boolean isHost = Ascii.matches(chars, from, at, "www");
    int to = at;
    int label = at;
    while (chars[to] == '.' && Ascii.isAlphanumeric(chars[to + 1])) {
      label = ++to;
      while (Ascii.isAlphanumeric(chars[to]) || chars[to] == '-') {
        to++;
      }
      isHost |= isAny(chars, label, to, TOP_LEVEL_DOMAINS);
    }
    hostCheckedTo = to;
    if (chars[to] == '@') {
      return false;
    }
    boolean hasPath = chars[to] == '/' && to - label >= 2 && Ascii.isLetter(chars[label]);
    boolean runsOn = isOneOf(chars[to], "/?#:");
    return (isHost || hasPath) && found(from, runsOn ? urlEnd(chars, to) : to, length);
  }

  /**
   * Letters and digits that alternate, or base64's padding, make a code. "2nd" is not one, nor is
   * "ba3d": a few lone digits from 2 to 9 are how Arabic and others are typed in Latin letters.
   */
  private boolean findCode(char[] chars, int at, int length) {
    int from = at;
    while (from > last.end && isCodePart(chars[from - 1])) {
      from--;
    }
    int to = from;
    int changes = 0;
    int digits = 0;
    boolean lone = true;
    for (; isCodePart(chars[to]); to++) {
      char c = chars[to];
      char next = chars[to + 1];
      if (Ascii.isDigit(c) ? Ascii.isLetter(next) : Ascii.isLetter(c) && Ascii.isDigit(next)) {
        changes++;
      }
      if (Ascii.isDigit(c)) {
        digits++;
        lone &= c >= '2' && !Ascii.isDigit(next);
      }
    }
    codeCheckedTo = to;
    boolean padded =
        to - from >= MIN_PADDED_BASE64 && (to - from) % BASE64_GROUP == 0 && chars[to - 1] == '=';
    boolean digitsSpell = spellsWithDigits && lone && digits <= MAX_SPELLING_DIGITS;
    spelledTo = digitsSpell ? to : 0;
    return ((changes >= MIN_CHANGES_IN_CODE && !digitsSpell) || padded)
        && chars[to] != '@'
        && found(from, to, length);
  }

  private boolean found(int from, int to, int length) {
    last.start = from;
    last.end = to;
    unfinished = to == length;
    return true;
  }

  private static int urlEnd(char[] chars, int from) {
    int i = from;
    while (isUrlPart(chars[i])) {
      i++;
    }
    return i;
  }

  private static boolean hasUrlSign(char[] chars, int from) {
    int i = from;
    while (isNamePart(chars[i]) || chars[i] == '.') {
      i++;
    }
    return isOneOf(chars[i], "@/:");
  }

  private static boolean isUrlPart(char c) {
    return c < 0x80 ? c > ' ' && c != '<' && c != '>' && c != '"' : isSpacedLetter(c);
  }

  private static boolean isNamePart(char c) {
    return c < 0x80 ? Ascii.isAlphanumeric(c) || c == '_' || c == '-' : isSpacedLetter(c);
  }

  /** In a script without spaces, prose follows a URL directly. */
  private static boolean isSpacedLetter(char c) {
    int entry = CharTable.entry(c);
    int kind = CharTable.kind(entry);
    return (kind == CharTable.LETTER || kind == CharTable.MARK || kind == CharTable.EXPANDS)
        && !Scripts.isUnspaced(CharTable.script(entry));
  }

  private static boolean isCodePart(char c) {
    return Ascii.isAlphanumeric(c) || c == '-' || c == '_' || c == '+' || c == '/' || c == '=';
  }

  private static boolean isOneOf(char c, String signs) {
    return signs.indexOf(c) >= 0;
  }

  private static boolean isAny(char[] chars, int from, int to, String[] names) {
    for (String name : names) {
      if (Ascii.matches(chars, from, to, name)) {
        return true;
      }
    }
    return false;
  }
}
