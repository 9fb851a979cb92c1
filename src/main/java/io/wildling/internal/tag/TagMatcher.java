package io.wildling.internal.tag;

import io.wildling.internal.io.Problems;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the languages of a model that a caller's tag selects. */
public final class TagMatcher {
  private static final List<String> TRADITIONAL_CHINESE = List.of("zh-TW", "zh-HK", "zh-MO");

  /** Country codes that people write for a language. */
  private static final Map<String, String> COUNTRY_MIXUPS =
      Map.of("jp", "ja", "cn", "zh", "cz", "cs", "dk", "da", "gr", "el", "ua", "uk", "vn", "vi");

  private static final int MAX_SUGGESTED_LENGTH = 60;

  private final List<LanguageInfo> languages;

  public TagMatcher(List<LanguageInfo> languages) {
    this.languages = languages;
  }

  /**
   * The selected languages' places in the model: {@code sr} is every Serbian, {@code sr-Cyrl} one,
   * and {@code de-AT} is German unless the model has that very tag.
   */
  public int[] find(String wanted) {
    String label = wanted.strip();
    if (!Subtags.isTagLike(label)) {
      return where(language -> language.tag().equalsIgnoreCase(label));
    }
    String tag = Subtags.canonical(label);
    String code = Subtags.language(tag);
    int[] exact = where(language -> language.tag().equals(tag));
    if (exact.length > 0 && !tag.equals(code)) {
      return exact;
    }
    String script = TRADITIONAL_CHINESE.contains(tag) ? "Hant" : Subtags.script(tag);
    return where(
        language ->
            Subtags.language(language.tag()).equals(code)
                && (script.isEmpty() || Subtags.isSameScript(script, language.script())));
  }

  /** As {@link #find}, but an unknown tag is an error that suggests a known one. */
  public int[] require(String wanted) {
    int[] found = find(wanted);
    if (found.length > 0) {
      return found;
    }
    if (wanted.length() > MAX_SUGGESTED_LENGTH) {
      throw new IllegalArgumentException("unknown language " + Problems.quote(wanted));
    }
    String lower = wanted.strip().toLowerCase(Locale.ROOT);
    LanguageInfo nearest =
        languages.stream()
            .min(
                Comparator.<LanguageInfo>comparingInt(language -> distance(lower, language))
                    .thenComparingLong(language -> -language.speakers()))
            .orElseThrow();
    throw new IllegalArgumentException(
        String.format(
            "unknown language \"%s\"; did you mean %s (%s)?",
            wanted, nearest.tag(), nearest.name()));
  }

  private int[] where(Predicate<LanguageInfo> test) {
    return IntStream.range(0, languages.size()).filter(i -> test.test(languages.get(i))).toArray();
  }

  private static int distance(String wanted, LanguageInfo language) {
    if (COUNTRY_MIXUPS.getOrDefault(wanted, Subtags.language(wanted)).equals(language.tag())) {
      return 0;
    }
    return List.of(language.tag(), language.name(), language.iso6393()).stream()
        .mapToInt(known -> editDistance(wanted, known.toLowerCase(Locale.ROOT)))
        .min()
        .orElseThrow();
  }

  private static int editDistance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
