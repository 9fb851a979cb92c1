package io.wildling.internal.model;

import java.util.List;

/** The ways to score a sentence. Each is tried only if the one before it leaves doubt. */
public enum Pass {
  /** The {@link CommonWords} alone. */
  GLANCE(2),
  /** The likeliest few languages of each word in the word table. */
  LISTS(1),
  /** The word table and the trigrams, for the languages that are left. */
  FULL(0);

  private static final List<Pass> BY_INDEX = List.of(FULL, LISTS, GLANCE);

  /** Its place among a calibration's figures. */
  public final int index;

  Pass(int index) {
    this.index = index;
  }

  public static Pass of(int index) {
    return BY_INDEX.get(index);
  }
}
