package io.wildling.internal.score;

/**
 * Every constant that decides an answer. {@code eval/run tune} fits them, and measures what each
 * mechanism buys by setting its knob to {@link #off}.
 */
public enum Knob {
  /** The prior goes with a language's literate speakers to this power. */
  SPEAKER_POWER(0.1, 0.05, 0),
  /** And with its web pages to this one. */
  PAGE_POWER(0.35, 0.05, 0),
  /** And with its vocabulary to this one, while that is less than ample. */
  VOCABULARY_POWER(1.4, 0.1, 0),
  /** In thousands of distinct words. */
  AMPLE_VOCABULARY(45, 5),
  /** The logarithm of the pages that any language is taken to have. */
  FEWEST_PAGES(7.5, 0.5),
  /**
   * Nats a word for each nat that a vocabulary is short of ample: it explains new text worse than
   * its language deserves.
   */
  THIN_BONUS(0.29, 0.03, 0),

  /** The part of the prior that every word pays again, since words are not independent. */
  PRIOR_PER_WORD(0.025, 0.005, 0),
  /** The most nats a word that a language is charged for taking others' held-out lines. */
  THEFT_PENALTY(0.2, 0.1, 0),
  /**
   * The net share of a top language's lines that a language must take to get half of that penalty.
   */
  HALF_THEFT(0.03, 0.01),
  /** In that share, lines count by their language's prior to this power. */
  THEFT_POWER(0.4, 0.2),
  /** The same in calibration. */
  SAMPLE_POWER(0.4, 0),
  /** The mean share of long words in held-out lines that are made new. */
  NOVEL_WORDS(0.2, 0, 0),
  /** The nats for a word not being listed, before its spelling. */
  UNLISTED(3.2, 0.4),
  /** The nats by which code, laughter and filler start behind. */
  RIVAL_PRIOR(6, 1, 60),
  /** The nats by which a language that is no candidate starts behind. */
  OUTSIDER_PRIOR(5, 0),
  /** The nats by which keyboard mashing starts behind. */
  MASHING_PRIOR(7, 1, 200),
  /** How much a capitalised word counts among others that are not. */
  NAME_WEIGHT(0.5, 0.125, 1),
  /** The same for one in a run of them, and for a short word inside such a run. */
  TITLE_WEIGHT(0.375, 0.125, 1),
  /** How much a word's second appearance counts; each later one counts half the last. */
  REPEAT_WEIGHT(0.625, 0.125),
  /** A sentence of at least so many words gets a glance at its common words. */
  GLANCE_WORDS(5, 1, 1000),
  /** The lead in nats that settles it there. */
  GLANCE_LEAD(6.5, 0.5),
  /** The nats a word that the leader must also have gained. */
  GLANCE_GAIN(0.4, 0.1),
  /** Fewer distinct words than this are a phrase. */
  SENTENCE_WORDS(7, 1),
  /** The nats that a word is guessed to cost where it is not listed, before its letters. */
  GUESS_BASE(10, 0.5),
  /** And for each letter. */
  GUESS_PER_LETTER(1.5, 0.125),
  /**
   * In the second pass, a word of a phrase counts for a language if it costs less than this, and
   * than the guess.
   */
  PHRASE_FLOOR(22, 1),
  /** The same for a word of a sentence. */
  SENTENCE_FLOOR(13.5, 0.5),
  /** How many of a word's likeliest languages the second pass reads in a phrase. */
  PHRASE_POSTINGS(28, 4, 512),
  /** The same in a sentence. */
  SENTENCE_POSTINGS(10, 1, 512),
  /** The lead in nats that settles a phrase in the second pass. */
  PHRASE_LEAD(3, 0.5, 1000),
  /** The same for a sentence. */
  SENTENCE_LEAD(6, 0.5, 1000),
  /** The nats a word that the leader of a phrase must also have gained. */
  PHRASE_GAIN(1.5, 0.5),
  /** The same for a sentence. */
  SENTENCE_GAIN(0.6, 0.1),
  /** A language this many nats behind after the second pass is still shortlisted. */
  REACH(11, 1),
  /** How many of a script's likeliest languages are shortlisted where the words say little. */
  FAVOURITES(104, 8, 512),
  /**
   * In that choice, and in sharing out bytes, speakers count to this power beside the prior: many
   * large languages have little on the web.
   */
  SPEAKERS_FAVOUR(0.35, 0.1),
  /** A favourite is shortlisted if it spells some word within so many nats of the best. */
  SPELLING_REACH(4, 0.5, 50),
  /** The words say little if the leader gained fewer nats than this. */
  LITTLE_GAIN(12, 2),
  /** A word of a phrase is spelled by trigrams if it costs more than this in every language. */
  PHRASE_SPELLING(9, 1, 0),
  /** The same for a word of a sentence. */
  SENTENCE_SPELLING(14, 1, 0),
  /** How much the cost of a spelling counts. */
  SPELLING_WEIGHT(1.03125, 0.03125),
  /**
   * What a word of a phrase can cost a language in full, beyond what it costs its likeliest: it may
   * be a name or a loan.
   */
  PHRASE_LOSS(5.5, 0.5, 100),
  /** The same in a sentence. */
  SENTENCE_LOSS(1, 0.5, 100),
  /**
   * In a sentence a word always counts in full up to this cost: only a rare one can be absent from
   * a corpus by chance.
   */
  RARE_WORD(11.5, 0.5, 0),
  /** How much the cost beyond those limits counts. */
  EXCESS_WEIGHT(0.09375, 0.03125),
  /** The nats that it costs a text to have borrowed a word from another script. */
  BORROWED_WORD(5, 0.5),
  /** The same for a lone letter, or for each letter of a script without spaces. */
  BORROWED_LETTER(1.25, 0.25),
  /** The same for a Han, kana or Hangul character. */
  BORROWED_SYLLABLE(2.25, 0.25),
  /** The same for a Latin word, which every script borrows freely. */
  BORROWED_LATIN(1.25, 0.25, 5),
  /** The gain that borrowed Latin words may have by chance; any more counts for Latin. */
  FREE_LATIN_GAIN(7, 1),
  /** And the gain that each of them may have. */
  LATIN_GAIN_PER_WORD(3, 0.5),
  /** The fewest letters of a sentence that votes by itself. */
  PIECE_LETTERS(40, 10, 10000),
  /** A sample stands for a stretch of a long text only if this share of it is in one language. */
  SKIM_PURITY(0.8, 0),
  /** The confidence that a sparse sample needs. */
  SKIM_CONFIDENCE(0.97, 0),
  /** The same where it agrees with the text before it. */
  SKIM_AGREEMENT(0.3, 0),
  /** A dense sample needs only this probability of being in a language of the model. */
  SKIM_FIT(0.99, 0),
  /**
   * Text in Title Case is a list of names if it has less than this part of its language's typical
   * gain.
   */
  NAMES_GAIN(0.35, 0, -100),
  /** The odds that a text is in a language that a model of all the world lacks. */
  UNKNOWN_ODDS(0.008, 0, 0),
  /** What those odds grow by for a model that has none of the world's readers. */
  LACKING_ODDS(0.028, 0),
  /** The nats for being code that a word gets from a sign beside it. */
  CODE_SIGN(2, 0.25),
  /** The nats for a change between prose and code. */
  CODE_CHANGE(3, 0.5, 1000),
  /** Below this confidence, other readings of the text are tried. */
  REPAIR_BELOW(0.99, 0, 0);

  public final double fitted;

  /** How far the tuner moves it at a time; 0 if it is set by the bounds on trust instead. */
  public final double step;

  /** The value that turns its mechanism off, or NaN. */
  public final double off;

  Knob(double fitted, double step) {
    this(fitted, step, Double.NaN);
  }

  Knob(double fitted, double step, double off) {
    this.fitted = fitted;
    this.step = step;
    this.off = off;
  }
}
