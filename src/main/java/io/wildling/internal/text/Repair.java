package io.wildling.internal.text;

import io.wildling.internal.text.DrawnOut.Laughter;
import java.util.List;

/**
 * Another way to read damaged text. A repair rewrites characters in place and pads with characters
 * that the tokenizer drops, so offsets stay those of the caller's text. A set of repairs is an int,
 * with the {@link #bit} of each.
 */
public enum Repair {
  ESCAPES(Proof.CLEARER),
  UTF_8_READ_AS_LATIN(Proof.CLEARER),
  UTF_8_READ_AS_CYRILLIC(Proof.CLEARER),
  UTF_8_READ_AS_CENTRAL(Proof.CLEARER),
  UTF_8_READ_AS_MAC(Proof.CLEARER),
  CYRILLIC_READ_AS_LATIN(Proof.CLEARER),
  LOOK_ALIKES_AS_LATIN(Proof.CLEARER),
  LOOK_ALIKES_AS_CYRILLIC(Proof.CLEARER),
  SPACED_LETTERS(Proof.CLEARER),
  LOOSE_ACCENTS(Proof.CLEARER),
  VISUAL_ORDER(Proof.MUCH_CLEARER),
  ZAWGYI(Proof.NONE),
  LAUGHTER(Proof.NONE),
  SHORT_LAUGHTER(Proof.CLEARER),
  STRETCHED_LETTERS(Proof.CLEARER),
  STRETCHED_DOUBLE_LETTERS(Proof.CLEARER);

  /** What it takes for a repair that is suspected to be kept. */
  public enum Proof {
    /** Sound text never looks like that. */
    NONE,
    /** The text reads more clearly with it. */
    CLEARER,
    /** Sound text is suspected too, and may read a little more clearly by chance. */
    MUCH_CLEARER
  }

  /** The empty set: the text as it is. */
  public static final int NONE = 0;

  private static final List<Repair> ALL = List.of(values());

  private final Proof proof;

  Repair(Proof proof) {
    this.proof = proof;
  }

  /** The first repair of a set that is not empty. */
  public static Repair first(int repairs) {
    return ALL.get(Integer.numberOfTrailingZeros(repairs));
  }

  @SuppressWarnings("EnumOrdinal") // Never stored.
  public int bit() {
    return 1 << ordinal();
  }

  public Proof proof() {
    return proof;
  }

  /** Applies a set of repairs, in the order in which they are declared. */
  static void applyAll(int repairs, char[] chars, int length) {
    for (int left = repairs; left != NONE; left &= left - 1) {
      first(left).apply(chars, length);
    }
  }

  private void apply(char[] chars, int length) {
    switch (this) {
      case ESCAPES -> Miscoding.unescape(chars, length);
      case UTF_8_READ_AS_LATIN -> Miscoding.decodeUtf8(chars, length, CodePage.LATIN);
      case UTF_8_READ_AS_CYRILLIC -> Miscoding.decodeUtf8(chars, length, CodePage.CYRILLIC);
      case UTF_8_READ_AS_CENTRAL -> Miscoding.decodeUtf8(chars, length, CodePage.CENTRAL);
      case UTF_8_READ_AS_MAC -> Miscoding.decodeUtf8(chars, length, CodePage.MAC);
      case CYRILLIC_READ_AS_LATIN -> Miscoding.redecodeCyrillic(chars, length);
      case LOOK_ALIKES_AS_LATIN -> LookAlikes.toLatin(chars, length);
      case LOOK_ALIKES_AS_CYRILLIC -> LookAlikes.toCyrillic(chars, length);
      case SPACED_LETTERS -> LooseLetters.join(chars, length);
      case LOOSE_ACCENTS -> LooseLetters.attachAccents(chars, length);
      case VISUAL_ORDER -> VisualOrder.reverseWords(chars, length);
      case ZAWGYI -> Zawgyi.toUnicode(chars, length);
      case LAUGHTER -> DrawnOut.blankLaughter(chars, length, Laughter.LONG);
      case SHORT_LAUGHTER -> DrawnOut.blankLaughter(chars, length, Laughter.SHORT);
      case STRETCHED_LETTERS -> DrawnOut.shorten(chars, length, 1);
      case STRETCHED_DOUBLE_LETTERS -> DrawnOut.shorten(chars, length, 2);
    }
  }
}
