package io.wildling;

import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.Subtags;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A language that a model knows. Languages are data: a user's own model has its own. */
public final class Language {
  private final LanguageInfo info;

  Language(LanguageInfo info) {
    this.info = info;
  }

  /** Returns the BCP 47 tag, such as {@code de} or {@code sr-Latn}, or a user's own label. */
  public String tag() {
    return info.tag();
  }

  /**
   * Returns the tag as a locale, with its script if the tag has one. A user's own label that is no
   * BCP 47 tag gives {@link Locale#ROOT}.
   */
  public Locale locale() {
    return Subtags.isTagLike(tag()) ? Locale.forLanguageTag(tag()) : Locale.ROOT;
  }

  /** Returns the English name, or the tag if the model has none. */
  public String name() {
    return info.name();
  }

  /** Returns the ISO 15924 code of the script, such as {@code Latn}. */
  public String script() {
    return info.script();
  }

  /** Returns the ISO 639-3 code, such as {@code deu}; empty for a user's own label. */
  public String iso3Code() {
    return info.iso6393();
  }

  /**
   * Returns the code of the macrolanguage that this language belongs to, by the IANA registry:
   * {@code ar} for {@code arz}, {@code no} for {@code nn}. It is empty for {@code ar} and {@code
   * de}.
   */
  public Optional<String> macrolanguage() {
    return Optional.of(Subtags.macrolanguage(tag())).filter(code -> !code.isEmpty());
  }

  /** Languages are equal when their tags are. */
  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof Language language && tag().equals(language.tag());
  }

  @Override
  public int hashCode() {
    return tag().hashCode();
  }

  @Override
  public String toString() {
    return tag();
  }
}
