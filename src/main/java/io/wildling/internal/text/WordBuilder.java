package io.wildling.internal.text;

/** The word that the tokenizer is in the middle of: appends letters and composes marks. */
final class WordBuilder {
  private static final char GRAVE = '\u0300';
  private static final char ACUTE = '\u0301';
  private static final char DOT_ABOVE = '\u0307';

  private static final int FIRST_SYLLABLE = 0xAC00;
  private static final int FIRST_LEAD = 0x1100;
  private static final int FIRST_VOWEL = 0x1161;
  private static final int NO_TAIL = 0x11A7;
  private static final int LEADS = 19;
  private static final int VOWELS = 21;
  private static final int TAILS = 28;

  private final Words words;
  private final char[] letters;
  private int script = Scripts.NONE;
  private int size;
  private int sourceStart;

  WordBuilder(Words words) {
    this.words = words;
    this.letters = words.letters;
  }

  /** Drops the open word and goes on after the last finished one. */
  void discard() {
    script = Scripts.NONE;
    size = words.starts[words.count];
  }

  /** Opens a word unless one is open in this script. */
  private void continueIn(int letterScript, int sourceIndex) {
    if (script != letterScript) {
      close(sourceIndex);
      script = letterScript;
      sourceStart = sourceIndex;
    }
  }

  boolean isOpen() {
    return script != Scripts.NONE;
  }

  /** Appends the plain letters of one script that start at {@code from}; returns their end. */
  int appendRun(char[] chars, int from, int letterScript) {
    int i = from;
    for (int entry;
        (entry = CharTable.entry(chars[i])) >>> CharTable.SCRIPT_SHIFT == letterScript;
        i++) {
      continueIn(letterScript, i);
      letters[size++] = (char) entry;
    }
    return i;
  }

  void close(int sourceEnd) {
    if (script != Scripts.NONE) {
      words.add(script, size, sourceStart, sourceEnd);
      script = Scripts.NONE;
    }
  }

  /** Takes any one character, by its entry in the {@link CharTable}. */
  void accept(int entry, int sourceIndex) {
    switch (CharTable.kind(entry)) {
      case CharTable.LETTER -> append(entry, sourceIndex);
      case CharTable.SYLLABLE -> {
        close(sourceIndex);
        append(entry, sourceIndex);
      }
      case CharTable.MARK -> acceptMark(entry, sourceIndex);
      case CharTable.EXPANDS -> {
        for (int i = 0; CharTable.expansion(entry, i) != 0; i++) {
          accept(CharTable.entryOfCodePoint(CharTable.expansion(entry, i)), sourceIndex);
        }
      }
      case CharTable.SEPARATOR, CharTable.SIGN -> close(sourceIndex);
      default -> {}
    }
  }

  private void append(int entry, int sourceIndex) {
    continueIn(CharTable.script(entry), sourceIndex);
    size += Character.toChars(CharTable.folded(entry), letters, size);
  }

  private void acceptMark(int entry, int sourceIndex) {
    char mark = (char) CharTable.folded(entry);
    int markScript = CharTable.script(entry);
    if (script != Scripts.NONE && compose(mark)) {
      return;
    }
    if (markScript == Scripts.HANGUL) {
      close(sourceIndex);
    }
    if (markScript != Scripts.NONE) {
      append(entry, sourceIndex);
    } else if (isSpelling(mark)) {
      letters[size++] = mark;
    }
  }

  /** Whether a mark that composed with nothing spells the word, rather than stresses it. */
  private boolean isSpelling(char mark) {
    if (mark > '\u036f') {
      return false;
    }
    if (script == Scripts.CYRILLIC) {
      return mark != ACUTE && mark != GRAVE;
    }
    return script == Scripts.LATIN && !(mark == DOT_ABOVE && letters[size - 1] == 'i');
  }

  private boolean compose(char mark) {
    char last = letters[size - 1];
    int composed =
        script == Scripts.HANGUL ? composeJamo(last, mark) : CharTable.compose(last, mark);
    if (composed == 0) {
      return false;
    }
    letters[size - 1] = (char) composed;
    if (composed >>> 16 != 0) {
      letters[size++] = (char) (composed >>> 16);
    }
    return true;
  }

  private static int composeJamo(char last, char jamo) {
    int lead = last - FIRST_LEAD;
    int vowel = jamo - FIRST_VOWEL;
    if (lead >= 0 && lead < LEADS && vowel >= 0 && vowel < VOWELS) {
      return FIRST_SYLLABLE + (lead * VOWELS + vowel) * TAILS;
    }
    int syllable = last - FIRST_SYLLABLE;
    int tail = jamo - NO_TAIL;
    boolean open = syllable >= 0 && syllable < LEADS * VOWELS * TAILS && syllable % TAILS == 0;
    return open && tail > 0 && tail < TAILS ? last + tail : 0;
  }
}
