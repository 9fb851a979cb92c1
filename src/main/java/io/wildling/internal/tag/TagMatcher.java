package io.wildling.internal.tag;

import io.wildling.internal.support.Portable;
import io.wildling.internal.support.Problems;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the languages of a model that a caller's tag selects. */
public final class TagMatcher {

  private static final int MAX_SUGGESTED_LENGTH = 60;

  private final List<LanguageInfo> languages;

  /** By code: the place of its only tag, or -1. Such a code needs no search. */
  private final Map<String, Integer> soleTags = new HashMap<>();

  public TagMatcher(List<LanguageInfo> languages) {
    this.languages = languages;
    for (int i = 0; i < languages.size(); i++) {
      String tag = languages.get(i).tag();
      int dash = tag.indexOf('-');
      Integer earlier = soleTags.put(dash < 0 ? tag : tag.substring(0, dash), dash < 0 ? i : -1);
      if (earlier != null || !languages.get(i).isAnswer()) {
        soleTags.put(dash < 0 ? tag : tag.substring(0, dash), -1);
      }
    }
  }

  /**
   * The places in the model of all that a tag or an English name covers: {@code sr} is every
   * Serbian, {@code sr-Cyrl} one, and {@code de-AT} is German unless the model has that very tag. A
   * macrolanguage that the model lacks, such as {@code no}, covers its members.
   */
  public int[] find(String wanted) {
    int sole = soleTags.getOrDefault(wanted, -1);
    return sole >= 0 ? new int[] {sole} : search(wanted);
  }

  int[] search(String wanted) {
    String label = Portable.strip(wanted);
    String spelled = Subtags.isTagLike(label) ? Subtags.canonical(label) : label;
    boolean isWholeTag = spelled.contains("-") || !Subtags.isTagLike(label);
    int[] found = where(language -> isWholeTag && language.tag().equalsIgnoreCase(spelled));
    String bare = Subtags.bare(label);
    if (found.length == 0 && Subtags.isTagLike(bare)) {
      found = byTag(bare);
    }
    if (found.length == 0) {
      found = where(language -> language.name().equalsIgnoreCase(label));
    }
    String key = label.toLowerCase(Locale.ROOT).replace(' ', '_');
    for (String code : List.of(Registry.get("alias", key), Registry.get("name", key))) {
      found = found.length > 0 || code.isEmpty() ? found : byTag(code);
    }
    return found;
  }

  /** Leaves out the opt-in tags, unless nothing else was found. */
  public int[] withoutOptIn(int[] found) {
    int[] usual =
        Arrays.stream(found)
            .filter(i -> languages.get(i).role() != LanguageInfo.Role.OPT_IN)
            .toArray();
    return usual.length > 0 ? usual : found;
  }

  private int[] byTag(String label) {
    String written = Subtags.canonical(label);
    int[] exact = where(language -> language.tag().equals(written));
    if (exact.length > 0 && written.contains("-")) {
      return exact;
    }
    String tag = Subtags.withoutMacrolanguage(written);
    String code = Subtags.language(tag);
    String named = Subtags.script(tag);
    String script = named.isEmpty() ? Subtags.scriptOfRegion(tag) : named;
    // Labels spell Norwegian nb, but who asks for it means both of its members.
    String asked = label.toLowerCase(Locale.ROOT).split("[-_]", -1)[0].replaceFirst("^nor$", "no");
    String nearest = Registry.get("nearest", code);
    for (String attempt :
        List.of(
            Registry.get("nearest", code + "-" + script),
            tag.equals(written) ? asked : code,
            code,
            nearest)) {
      int[] found = where(language -> Subtags.language(language.tag()).equals(attempt));
      if (found.length == 0 && !attempt.isEmpty()) {
        found = where(language -> Subtags.macrolanguage(language.tag()).equals(attempt));
      }
      if (found.length > 0) {
        int[] inScript =
            Arrays.stream(found)
                .filter(i -> Subtags.isSameScript(script, languages.get(i).script()))
                .toArray();
        // A region only makes a script likely.
        return inScript.length > 0 || !named.isEmpty() ? inScript : found;
      }
    }
    return new int[0];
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
    String lower = Portable.strip(wanted).toLowerCase(Locale.ROOT);
    LanguageInfo nearest =
        languages.stream()
            .filter(LanguageInfo::isAnswer)
            .min(
                Comparator.<LanguageInfo>comparingInt(language -> distance(lower, language))
                    .thenComparingLong(language -> -language.speakers()))
            .orElseThrow(() -> new IllegalArgumentException("the model has no language"));
    throw new IllegalArgumentException(
        String.format(
            "unknown language \"%s\"; did you mean %s (%s)?",
            wanted, nearest.tag(), nearest.name()));
  }

  private int[] where(Predicate<LanguageInfo> test) {
    return IntStream.range(0, languages.size())
        .filter(i -> languages.get(i).isAnswer() && test.test(languages.get(i)))
        .toArray();
  }

  private static int distance(String wanted, LanguageInfo language) {
    if (List.of(Registry.get("mixup", wanted), Subtags.language(wanted)).contains(language.tag())) {
      return 0;
    }
    return List.of(language.tag(), language.name(), language.iso6393()).stream()
        .mapToInt(known -> editDistance(wanted, known.toLowerCase(Locale.ROOT)))
        .min()
        .orElse(Integer.MAX_VALUE);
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
