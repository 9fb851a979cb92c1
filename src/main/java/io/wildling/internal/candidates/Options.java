package io.wildling.internal.candidates;

import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.support.Problems;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.TagMatcher;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a caller has told a builder, before it meets a model. */
public record Options(
    List<String> languages,
    List<String> excluded,
    Map<String, Double> prior,
    @Nullable String hint,
    @Nullable Boolean builtInPrior,
    double minimumConfidence,
    boolean skipsQuoted) {
  public static final Options DEFAULT =
      new Options(List.of(), List.of(), Map.of(), null, null, 0, false);

  public Options withLanguages(Collection<String> tags) {
    return new Options(
        List.copyOf(tags), excluded, prior, hint, builtInPrior, minimumConfidence, skipsQuoted);
  }

  public Options withExcluded(Collection<String> tags) {
    List<String> all = new ArrayList<>(excluded);
    all.addAll(tags);
    return new Options(
        languages, List.copyOf(all), prior, hint, builtInPrior, minimumConfidence, skipsQuoted);
  }

  public Options withPrior(Map<String, Double> weights) {
    weights.forEach(
        (tag, weight) -> {
          if (!(weight >= 0) || weight.isInfinite()) {
            throw new IllegalArgumentException(
                "the weight of "
                    + Problems.quote(tag)
                    + " is "
                    + weight
                    + "; it must be 0 or more");
          }
        });
    return new Options(
        languages,
        excluded,
        new TreeMap<>(weights),
        hint,
        builtInPrior,
        minimumConfidence,
        skipsQuoted);
  }

  public Options withHint(String tag) {
    return new Options(
        languages, excluded, prior, tag, builtInPrior, minimumConfidence, skipsQuoted);
  }

  public Options withBuiltInPrior(boolean enabled) {
    return new Options(languages, excluded, prior, hint, enabled, minimumConfidence, skipsQuoted);
  }

  public Options withMinimumConfidence(double minimum) {
    if (!(minimum >= 0 && minimum <= 1)) {
      throw new IllegalArgumentException(
          "the minimum confidence is " + minimum + "; it must be from 0 to 1");
    }
    return new Options(languages, excluded, prior, hint, builtInPrior, minimum, skipsQuoted);
  }

  public Options withSkipsQuoted(boolean skip) {
    return new Options(languages, excluded, prior, hint, builtInPrior, minimumConfidence, skip);
  }

  /** How much of the built-in prior counts: a short list's languages start alike. */
  public double priorStrength(int candidates, Tuning tuning) {
    if (builtInPrior != null || languages.isEmpty()) {
      return builtInPrior == null || builtInPrior ? 1 : 0;
    }
    double ratio = candidates / tuning.get(Parameter.HALF_PRIOR_CANDIDATES);
    double odds = ratio * ratio;
    return odds / (1 + odds);
  }

  /** Whether the other options give the same {@link #weights} and strength of the prior. */
  public boolean weighsAs(Options other) {
    return languages.equals(other.languages)
        && excluded.equals(other.excluded)
        && prior.equals(other.prior)
        && Objects.equals(builtInPrior, other.builtInPrior);
  }

  /**
   * The caller's weight for each of the model's languages, before any hint; 0 if it is no
   * candidate.
   */
  public double[] weights(List<LanguageInfo> known) {
    double[] weights = new double[known.size()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = languages.isEmpty() && known.get(i).isAnswer() ? 1 : 0;
    }
    TagMatcher matcher = new TagMatcher(known);
    for (String tag : languages) {
      for (int language : matcher.withoutOptIn(matcher.require(tag))) {
        weights[language] = 1;
      }
    }
    for (String tag : excluded) {
      multiply(weights, matcher.require(tag), 0);
    }
    for (Map.Entry<String, Double> weight : prior.entrySet()) {
      int[] covered = matcher.require(weight.getKey());
      // What counts against a language counts against all its ways of writing.
      multiply(
          weights,
          weight.getValue() < 1 ? covered : matcher.withoutOptIn(covered),
          weight.getValue());
    }
    return weights;
  }

  private static void multiply(double[] weights, int[] languages, double factor) {
    for (int language : languages) {
      weights[language] = Math.min(Double.MAX_VALUE, weights[language] * factor);
    }
  }
}
