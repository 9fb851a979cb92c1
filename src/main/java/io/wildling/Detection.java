package io.wildling;

import io.wildling.internal.tag.LanguageInfo;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An answer: a language and how sure the detector is of it. Immutable. It is not a bean: to write
 * it as JSON, copy its tag and confidence into a record of your own.
 */
public final class Detection {
  static final Detection UNDETERMINED = new Detection(null, 0);

  private static final double RELIABLE_CONFIDENCE = 0.9;

  private final @Nullable Language language;
  private final double confidence;

  Detection(@Nullable Language language, double confidence) {
    this.language = language;
    this.confidence = confidence;
  }

  /** Returns the BCP 47 tag, or {@code und} if the text has no language. */
  public String tag() {
    return language == null ? LanguageInfo.UNDETERMINED : language.tag();
  }

  /**
   * Returns the language as a {@linkplain Language#locale locale}; {@link Locale#ROOT} for {@code
   * und}.
   */
  public Locale locale() {
    return language == null ? Locale.ROOT : language.locale();
  }

  /** Returns the language; empty for {@code und}. */
  public Optional<Language> language() {
    return Optional.ofNullable(language);
  }

  /**
   * Returns the probability that the answer is right: of the answers given at 0.8, about 80% are.
   * It allows for text in a language that the model lacks. It is 0 for {@code und}.
   */
  public double confidence() {
    return confidence;
  }

  /** Returns whether the confidence is at least 0.9. */
  public boolean isReliable() {
    return confidence >= RELIABLE_CONFIDENCE;
  }

  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof Detection that
        && Objects.equals(language, that.language)
        && confidence == that.confidence;
  }

  @Override
  public int hashCode() {
    return Objects.hash(language, confidence);
  }

  @Override
  public String toString() {
    return tag() + " " + confidence;
  }
}
