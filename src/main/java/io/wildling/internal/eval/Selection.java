package io.wildling.internal.eval;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.Subtags;
import io.wildling.internal.tag.TagMatcher;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The languages that a sweep compiles.
 *
 * @param tags as {@code compile --languages} takes them; none stands for all
 * @param languages how many languages those are, each counted once whatever its scripts
 * @param isCut whether they are the test sets' own, and not what the caller asked for
 */
public record Selection(List<String> tags, int languages, boolean isCut) {
  /** A model of one language is right whenever it answers, so its accuracy would say nothing. */
  private static final int MIN_CUT_LANGUAGES = 2;

  /** The model must have this many times the languages of a cut, or the cut gains too little. */
  private static final int MIN_CUT_FACTOR = 2;

  /** What the caller asked for. */
  static Selection asked(List<LanguageInfo> model, Options options) {
    return of(model, options.languages(), false);
  }

  /**
   * The cut to the test sets' languages, if those are far fewer than the model's. A caller who has
   * named the languages needs them all, and is offered no cut.
   */
  static Optional<Selection> cut(
      List<LanguageInfo> model, Options options, Collection<String> setTags) {
    if (!options.languages().isEmpty()) {
      return Optional.empty();
    }
    TagMatcher matcher = new TagMatcher(model);
    double[] weights = options.weights(model);
    SortedSet<String> tags = new TreeSet<>();
    for (String tag : setTags) {
      List<String> found =
          Arrays.stream(matcher.withoutOptIn(matcher.find(tag)))
              .filter(place -> weights[place] > 0)
              .mapToObj(place -> model.get(place).tag())
              .toList();
      tags.addAll(found.contains(tag) ? List.of(tag) : found);
    }
    int languages = countLanguages(tags);
    boolean isWorthIt =
        languages >= MIN_CUT_LANGUAGES
            && MIN_CUT_FACTOR * languages <= asked(model, options).languages;
    return isWorthIt ? Optional.of(of(model, List.copyOf(tags), true)) : Optional.empty();
  }

  static int countLanguages(Collection<String> tags) {
    return (int) tags.stream().map(Subtags::language).distinct().count();
  }

  private static Selection of(List<LanguageInfo> model, List<String> tags, boolean isCut) {
    double[] weights = Options.DEFAULT.withLanguages(tags).weights(model);
    List<String> selected =
        IntStream.range(0, model.size())
            .filter(place -> weights[place] > 0)
            .mapToObj(place -> model.get(place).tag())
            .toList();
    return new Selection(tags, countLanguages(selected), isCut);
  }
}
