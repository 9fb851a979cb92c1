package io.wildling.internal.model;

import java.util.Optional;

/**
 * What the confidence is judged by: whether a sentence looks like its best language, rather than
 * just least unlike it. Text in a language that the model lacks has fewer listed words, common
 * words of other languages, and odd spellings.
 *
 * <p>A compiled model stores each weight under its feature's label, so the order here is free. A
 * label must keep its meaning: a feature that is measured differently needs a new one.
 */
public enum Feature {
  /** Always 1. */
  INTERCEPT("intercept"),

  /** By how many nats the words are more common in the best language than its words usually are. */
  COMMONNESS_ABOVE_TYPICAL("commonness-above-typical"),

  /** By how many nats the words are more common in some other language. */
  COMMONNESS_ELSEWHERE("commonness-elsewhere"),

  /** The share of the words that the best language does not list. */
  UNLISTED_SHARE("unlisted-share"),

  /** The same with each word divided by its length: a language lists nearly all its short words. */
  SHORT_UNLISTED_SHARE("short-unlisted-share"),

  /** By how many nats a letter the spelled words are less probable than the language's own. */
  SPELLING_ODDNESS("spelling-oddness"),

  /** How common the best language's words usually are. It is low if they have many forms. */
  TYPICAL_COMMONNESS("typical-commonness"),

  /** An unlisted word says more against a language whose words are usually common. */
  TYPICAL_TIMES_UNLISTED("typical-times-unlisted"),

  /** The best language's prior, in nats below that of its script's likeliest. */
  LOG_PRIOR("log-prior"),

  /** An unlisted word says more against a large language, whose list is long. */
  PRIOR_TIMES_UNLISTED("prior-times-unlisted"),

  /** The lead over the second language for each word, squeezed to between 0 and 1. */
  MARGIN_PER_WORD("margin-per-word"),

  /** How few distinct letters the sentence starts with, as laughter does. */
  REPETITION("repetition"),

  /** The share of the text that is lone letters, unless characters are words in this script. */
  LONE_LETTER_SHARE("lone-letter-share"),

  /** Where characters are words, the share that the best language does not list. */
  UNLISTED_CHARACTER_SHARE("unlisted-character-share"),

  /** The root of the lead over the second language, as a share of a decisive one. */
  MARGIN("margin"),

  /** In a script without spaces, the fourth root of the letters: one long phrase is much text. */
  PHRASE_LENGTH("phrase-length"),

  /** That root times the oddness of the spelling, which is all that tells a phrase from mashing. */
  PHRASE_ODDNESS("phrase-oddness");

  private final String label;

  Feature(String label) {
    this.label = label;
  }

  /** The feature's name in a compiled model. */
  public String label() {
    return label;
  }

  static Optional<Feature> of(String label) {
    for (Feature feature : values()) {
      if (feature.label.equals(label)) {
        return Optional.of(feature);
      }
    }
    return Optional.empty();
  }
}
