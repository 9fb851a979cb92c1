package io.wildling.internal.text;

import io.wildling.internal.text.DrawnOut.Laughter;

/**
 * Says which {@link Repair}s a chunk might need. Most doubtful text is short rather than damaged,
 * so one cheap pass looks for all of them, and the dearer tests run only where they can succeed.
 */
final class Symptoms {
  private Symptoms() {}

  /** Takes the chunk as the caller wrote it, and the words that it gave. */
  static int suspectedRepairs(char[] chars, int length, Words words) {
    int found = Repair.NONE;
    boolean mayHideUtf8 = false;
    boolean hasMyanmar = false;
    boolean hasRightToLeft = false;
    boolean echoes = false;
    char first = 0;
    char second = 0;
    long recent = 0;
    for (int i = 0; i < length; i++) {
      char c = chars[i];
      recent = recent << Byte.SIZE | (c & 0xFF);
      if (DrawnOut.endsInEcho(recent)) {
        echoes = true;
      }
      if (c == first && c == second && CharTable.isLetter(c)) {
        found |= Repair.STRETCHED_LETTERS.bit() | Repair.STRETCHED_DOUBLE_LETTERS.bit();
      }
      if (Miscoding.startsEscape(first, second, c)) {
        found |= Repair.ESCAPES.bit();
      }
      if ((c | second) >= Ascii.LIMIT) {
        found |= outsideAscii(first, second, c);
        mayHideUtf8 |= Miscoding.mayStartUtf8(second, c);
        hasMyanmar |= Zawgyi.isMyanmar(c);
        hasRightToLeft |= VisualOrder.isRightToLeft(c);
      }
      first = second;
      second = c;
    }
    return found
        | (mayHideUtf8 ? mojibake(chars, length) : Repair.NONE)
        | (echoes ? laughter(words) : Repair.NONE)
        | onlyIf(hasMyanmar && Zawgyi.isLikely(chars, length), Repair.ZAWGYI)
        | onlyIf(hasRightToLeft && VisualOrder.isPossible(words), Repair.VISUAL_ORDER)
        | onlyIf(LooseLetters.areSpaced(words), Repair.SPACED_LETTERS);
  }

  private static int outsideAscii(char first, char second, char c) {
    boolean areAllAccented =
        Math.min(first, Math.min(second, c)) >= 'À' && (first | second | c) <= 'ÿ';
    boolean mixesScripts = LookAlikes.areSuspect(second, c);
    return onlyIf(areAllAccented, Repair.CYRILLIC_READ_AS_LATIN)
        | onlyIf(LooseLetters.isLooseAccent(second, c), Repair.LOOSE_ACCENTS)
        | onlyIf(mixesScripts, Repair.LOOK_ALIKES_AS_LATIN)
        | onlyIf(mixesScripts, Repair.LOOK_ALIKES_AS_CYRILLIC);
  }

  private static int mojibake(char[] chars, int length) {
    return onlyIf(Miscoding.hidesUtf8(chars, length, CodePage.LATIN), Repair.UTF_8_READ_AS_LATIN)
        | onlyIf(
            Miscoding.hidesUtf8(chars, length, CodePage.CYRILLIC), Repair.UTF_8_READ_AS_CYRILLIC)
        | onlyIf(Miscoding.hidesUtf8(chars, length, CodePage.CENTRAL), Repair.UTF_8_READ_AS_CENTRAL)
        | onlyIf(Miscoding.hidesUtf8(chars, length, CodePage.MAC), Repair.UTF_8_READ_AS_MAC);
  }

  /** One short word of laughter is outvoted anyway, and may well be "papa". */
  private static int laughter(Words words) {
    int found = Repair.NONE;
    int shortWords = 0;
    for (int word = 0; word < words.count(); word++) {
      Laughter laughter = DrawnOut.laughter(words.letters(), words.start(word), words.end(word));
      found |= onlyIf(laughter == Laughter.LONG, Repair.LAUGHTER);
      shortWords += laughter == Laughter.SHORT ? 1 : 0;
    }
    return found | onlyIf(shortWords > 1, Repair.SHORT_LAUGHTER);
  }

  private static int onlyIf(boolean suspected, Repair repair) {
    return suspected ? repair.bit() : Repair.NONE;
  }
}
