package io.wildling.internal.model;

/**
 * The numbers that decide answers and are not fitted from a model's own data. Each has one meaning,
 * so it can be changed without the others. {@code eval/run tune} moves those that have a step.
 */
public enum Parameter {
  // The prior: what is believed before any text.

  /** The prior goes with a language's web pages to this power. */
  PAGE_POWER(0.425, 0.025),

  /** The prior goes with a language's literate speakers to this power. */
  SPEAKER_POWER(0.16, 0.025),

  /** Added to a count of pages, speakers or distinct words before its logarithm is taken. */
  PSEUDO_COUNT(1500, 400),

  /** A vocabulary of fewer distinct words is thin, by the logarithm of the ratio. */
  AMPLE_VOCABULARY(30_000, 4000),

  /** The prior lost for each unit of thinness: such a language is seldom met, and poorly known. */
  THIN_PENALTY(2.6, 0.2),

  /** With so many named candidates, the built-in prior has half of its strength. */
  HALF_PRIOR_CANDIDATES(80),

  /** A language that is no candidate starts this many nats behind where it otherwise would. */
  NON_CANDIDATE_HANDICAP(8),

  /** A hint multiplies its language's prior by this. */
  HINT_WEIGHT(20),

  // The formula: what a word adds to a language's score.

  /**
   * The nats that every word regains for each unit of thinness. A thin corpus explains new text
   * worse than its language deserves.
   */
  THIN_BONUS(0.52, 0.04),

  /** What a spelled word regains besides, since a thin vocabulary lists fewer of its words. */
  THIN_SPELLING_BONUS(0.52, 0.04),

  /** The nats a word that a garbage class pays, since some of its words are ordinary ones. */
  GARBAGE_PENALTY(2),

  /** A word is rare if it is this many nats improbable in every language. */
  RARE_WORD(12, 0.5),

  /** A language that does not list a word is taken to spell it for so many nats a letter. */
  LETTER(1.5, 0.2),

  /** The nats that a sentence's rare words can give their likeliest languages, all together. */
  RARE_EVIDENCE(30, 4),

  /** A word's likeliest language is chosen by its probability, times the prior to this power. */
  OWNER_POWER(0.53, 0.08),

  /** Others borrow a language's common words by its prior to this power: English ones above all. */
  LOAN_POWER(2.5, 0.5),

  /** What a capitalised word counts among small ones, in eighths: it is often a name. */
  NAME_WEIGHT(3, 1),

  /** What a word that starts or ends with a digit counts, in eighths: it is often a size. */
  MODEL_NUMBER_WEIGHT(3, 1),

  /**
   * Japanese pays for so many ideographs without kana. More show a kind of text, such as a heading.
   */
  CHANCE_IDEOGRAPHS(1.5),

  /** A pair of ideographs gains what its log-probability has over so many nats below 0. */
  RARE_PAIR(13.5),

  /** A language this many nats behind the best is out of the beam, and gets no vote. */
  BEAM_WIDTH(8),

  // The confidence, and the early exit within a sentence.

  /** A lead of this many nats is as good as any larger one, to the confidence. */
  DECISIVE_MARGIN(16),

  /** The log-odds of trust stop here, since no fit on a few lines shows an answer to be certain. */
  MAX_LOG_ODDS(8),

  /** So many of a sentence's words are looked up before each chance of an early exit. */
  EXIT_BATCH(7),

  /** The lead in nats that an exit needs while some words have not been looked up. */
  EXIT_MARGIN(8),

  /**
   * It needs this share of the best language's lack of prior besides, which one rare word can make
   * up.
   */
  EXIT_PRIOR_SHARE(0.25),

  /**
   * The lead in nats that an exit needs once all the listed words are read, and only spelling is
   * left.
   */
  EXIT_MARGIN_BEFORE_SPELLING(4),

  /** The trust that an early exit needs. Above 1, every word is read. */
  EXIT_TRUST(0.97),

  // The vote: how sentences add up to a text.

  /** A sentence with fewer letters joins its neighbour. */
  SENTENCE_LETTERS(40),

  /** The same where the script changes. Joined, one script would get both votes. */
  SCRIPT_CHANGE_LETTERS(20),

  /** A Han, kana or Hangul character is as much text as so many letters. */
  SYLLABLE_LETTERS(3),

  /** What a lone Latin word's letter counts for its script, which all others borrow from. */
  LATIN_WEIGHT(0.09, 0.015),

  /** A sentence's scripts share its vote by their evidence to this power. */
  SCRIPT_SHARPNESS(4),

  /** A script with no more than this share of a sentence's vote is not worth scoring. */
  NEGLIGIBLE_SHARE(0.03),

  /** Agreeing sentences raise the votes to the power of their number, but at most to this one. */
  MAX_SHARPNESS(4),

  /** Agreement sharpens the votes only for a language that has this share of them. */
  CLEAR_MAJORITY(0.55),

  /**
   * Agreeing sentences raise a trust that is above this. Text in a language that the model lacks
   * agrees too, but at a lower one.
   */
  CONFIRMABLE_TRUST(0.8),

  /** They do not if another language has this share of the winner's votes. */
  RIVAL_SHARE(0.2),

  /** A reading whose sentences have this mean confidence is not damaged: no repair is tried. */
  UNDAMAGED_CLARITY(0.97),

  /** A repair that can also spoil a sound text must gain so much clarity. */
  WIDE_GAIN_IN_CLARITY(0.2),

  /** Where less doubt than that is left, it must remove this share of the doubt. */
  WIDE_SHARE_OF_DOUBT(0.8),

  // Spans.

  /** The nats that a change of language costs a span. */
  SPAN_CHANGE(30),

  /** The same for a fine span. */
  FINE_SPAN_CHANGE(1.5),

  /** The nats that one rare word can give its likeliest language, in a span. */
  SPAN_WORD_EVIDENCE(8),

  // The compiler.

  /** What all of a language's pairs of ideographs count beside its words: few texts need them. */
  PAIR_SHARE(0.05),

  /** A mistake in a language matters by its prior to this power. */
  IMPORTANCE_POWER(0.53),

  /** The share of texts that calibration takes to be of each kind that the model cannot know. */
  UNKNOWN_SHARE(0.012),

  /** The mean share of a held-out line's words that calibration damages. */
  DAMAGE(0.25);

  public final double value;

  /** By how much the tuner moves the value; 0 if it leaves it alone. */
  public final double step;

  Parameter(double value) {
    this(value, 0);
  }

  Parameter(double value, double step) {
    this.value = value;
    this.step = step;
  }
}
