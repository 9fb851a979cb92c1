package io.wildling.cli.clean;

import io.wildling.LanguageDetector;
import io.wildling.internal.tag.LanguageInfo;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The languages that a filter lets through.
 *
 * @param kept null for all that are not dropped
 */
public record Selection(@Nullable Set<String> kept, Set<String> dropped) {
  /** Takes names as the detector does, so {@code sr} stands for all of Serbian's scripts. */
  public static Selection of(LanguageDetector detector, List<String> keep, List<String> drop) {
    return new Selection(keep.isEmpty() ? null : tags(detector, keep), tags(detector, drop));
  }

  boolean allows(String tag) {
    return (kept == null || kept.contains(tag)) && !dropped.contains(tag);
  }

  /** A text outside the candidates is in none of the languages that could be named. */
  boolean allows(RecordLanguage verdict) {
    return verdict.isOutside()
        ? kept == null && !dropped.contains(LanguageInfo.UNDETERMINED)
        : allows(verdict.tag());
  }

  private static Set<String> tags(LanguageDetector detector, List<String> names) {
    Set<String> tags = new HashSet<>();
    for (String name : names) {
      if (name.equalsIgnoreCase(LanguageInfo.UNDETERMINED)) {
        tags.add(LanguageInfo.UNDETERMINED);
      } else {
        detector.toBuilder()
            .languages(name)
            .build()
            .languages()
            .forEach(language -> tags.add(language.tag()));
      }
    }
    return tags;
  }
}
