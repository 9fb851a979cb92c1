package io.wildling.train;

import java.util.List;

/** What a training run did. Immutable. */
public final class TrainingSummary {
  private final List<String> trained;
  private final int languageCount;
  private final List<String> warnings;
  private final List<String> notes;

  TrainingSummary(
      List<String> trained, int languageCount, List<String> warnings, List<String> notes) {
    this.notes = List.copyOf(notes);
    this.trained = List.copyOf(trained);
    this.languageCount = languageCount;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the tags of the languages that were trained. */
  public List<String> trained() {
    return trained;
  }

  /** Returns the number of tags in the model, those of its base included. */
  public int languageCount() {
    return languageCount;
  }

  /**
   * Returns sentences for people about the columns and legacy encodings that were chosen, and about
   * rows that were skipped or mapped to a tag of the base.
   */
  public List<String> notes() {
    return notes;
  }

  /** Returns sentences for people about thin, duplicate or mixed-script data and skipped files. */
  public List<String> warnings() {
    return warnings;
  }
}
