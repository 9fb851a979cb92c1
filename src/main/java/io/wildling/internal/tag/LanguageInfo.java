package io.wildling.internal.tag;

/**
 * A row of a model's {@code languages.csv}. An unknown ISO 639-3 code is empty and an unknown
 * number of speakers 0; {@code vocabulary} is the distinct words summed over the training sources.
 */
public record LanguageInfo(
    String tag, String name, String script, String iso6393, long speakers, long vocabulary) {
  /** BCP 47's "undetermined". */
  public static final String UNDETERMINED = "und";
}
