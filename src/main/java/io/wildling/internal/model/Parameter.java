package io.wildling.internal.model;

/**
 * The numbers that decide answers and are not fitted from a model's own data. {@code eval/run tune}
 * moves those that have a step.
 */
public enum Parameter {
  /** The prior goes with a language's web pages to this power. */
  PAGE_POWER(0.425, 0.025),
  /** And with its literate speakers to this one. */
  SPEAKER_POWER(0.16, 0.025),
  /** Added to every count of pages, speakers and distinct words, which may be unknown. */
  PSEUDO_COUNT(1500, 400),
  /** A vocabulary of fewer distinct words is thin, by the logarithm of the ratio. */
  AMPLE_VOCABULARY(30_000, 4000),
  /** The prior lost for each unit of thinness: such a language is seldom met, and poorly known. */
  THIN_PENALTY(2.6, 0.2),
  /** The nats a word regained for each: a thin corpus explains new text worse than it deserves. */
  THIN_BONUS(0.52, 0.04),
  /** The nats a word that a garbage class pays, since some of its words are ordinary ones. */
  GARBAGE_PENALTY(2, 0),
  /** With so many named candidates, the built-in prior has half of its strength. */
  HALF_PRIOR_CANDIDATES(80, 0),
  /** A word is rare if it is this many nats improbable in every language. */
  RARE_WORD(12, 0.5),
  /** And a language that does not list it is taken to spell it for so much more a letter. */
  LETTER(1.5, 0.2),
  /** The nats that a sentence's rare words can give their likeliest languages, all together. */
  RARE_EVIDENCE(30, 4),
  /** Others borrow a language's common words by its prior to this power: English ones above all. */
  LOAN_POWER(2.5, 0.5),
  /** What a capitalised word counts among others, in eighths. */
  NAME_WEIGHT(3, 1),
  /** What a lone Latin word's letter counts for its script, which all others borrow from. */
  LATIN_WEIGHT(0.09, 0.015),
  /** A Han, kana or Hangul character is as much text as so many letters. */
  SYLLABLE_LETTERS(3, 0),
  /** A sentence with fewer letters joins its neighbour. */
  SENTENCE_LETTERS(40, 0),
  /** More than so many agreeing sentences sharpen a text's votes no further. */
  QUORUM(4, 0),
  /** Agreement sharpens the votes only for a language that has this share of them. */
  CLEAR_MAJORITY(0.55, 0),
  /**
   * A language this many nats behind gets no vote; one that is no candidate starts so far behind.
   */
  BEAM_WIDTH(8, 0),
  /** So many of a sentence's words are read before an early exit. */
  SAMPLE(6, 0),
  /** The confidence that allows an early exit. */
  SURE(0.97, 0),
  /** The nats that a change of language costs a span; half as much at the end of a sentence. */
  SPAN_CHANGE(30, 0),
  /** The same for a fine span. */
  FINE_SPAN_CHANGE(1.5, 0),
  /**
   * A language counts by its prior to this power for bytes, for calibration, and for rare words.
   */
  IMPORTANCE_POWER(0.53, 0.08),
  /**
   * The share of texts that are in a language that the model lacks, and of each kind of gibberish.
   */
  UNKNOWN_SHARE(0.012, 0),
  /** The mean share of a held-out line's words that calibration damages. */
  DAMAGE(0.25, 0);

  public final double value;
  public final double step;

  Parameter(double value, double step) {
    this.value = value;
    this.step = step;
  }
}
