package io.wildling.internal.model;

/** The ways to score a sentence. Each is tried only if the one before it leaves doubt. */
public enum Pass {
  /** The {@link CommonWords} alone. */
  GLANCE,
  /** The likeliest few languages of each word in the word table. */
  LISTS,
  /** The word table and the trigrams, for the languages that are left. */
  FULL;

  /** Its place among a calibration's figures. */
  int index() {
    return switch (this) {
      case FULL -> 0;
      case LISTS -> 1;
      case GLANCE -> 2;
    };
  }
}
