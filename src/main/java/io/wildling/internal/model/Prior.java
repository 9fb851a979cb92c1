package io.wildling.internal.model;

import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.text.Scripts;
import java.util.Arrays;
import java.util.List;

/** What is believed of each language before any text, from its row in {@code languages.csv}. */
public record Prior(List<LanguageInfo> languages, Tuning tuning) {
  /** The logarithm of the prior, up to a constant. */
  public double log(int place) {
    LanguageInfo language = languages.get(place);
    return tuning.get(Parameter.PAGE_POWER) * smoothLog(language.webPages())
        + tuning.get(Parameter.SPEAKER_POWER) * smoothLog(language.speakers())
        - tuning.get(Parameter.THIN_PENALTY) * thinness(language);
  }

  /** How much a mistake in a language matters, up to a factor. */
  public double importance(int place) {
    return StrictMath.exp(tuning.get(Parameter.IMPORTANCE_POWER) * log(place));
  }

  /** The languages at these places, as they compete in one script. */
  public ScriptLanguages of(int[] places, int[] typicalGains, int[] typicalLetters) {
    double top = Arrays.stream(places).mapToDouble(this::log).max().getAsDouble();
    int[] priors = new int[places.length];
    int[] biases = new int[places.length];
    int[] unlisted = new int[places.length];
    for (int i = 0; i < places.length; i++) {
      LanguageInfo language = languages.get(places[i]);
      double bonus = tuning.get(Parameter.THIN_BONUS) * thinness(language);
      priors[i] =
          language.role() == LanguageInfo.Role.CODE
              ? -ScriptLanguages.LIMIT
              : Nats.of(log(places[i]) - top);
      biases[i] = language.isGarbage() ? -tuning.nats(Parameter.GARBAGE_PENALTY) : Nats.of(bonus);
      unlisted[i] = Nats.of(tuning.get(Parameter.THIN_SPELLING_BONUS) * thinness(language));
    }
    return new ScriptLanguages(places, priors, biases, unlisted, typicalGains, typicalLetters);
  }

  /** A garbage class is meant to be small, and so is a vocabulary of single characters. */
  private double thinness(LanguageInfo language) {
    double ample = StrictMath.log(tuning.get(Parameter.AMPLE_VOCABULARY));
    return language.isGarbage() || Scripts.isSyllabic(language.script())
        ? 0
        : Math.max(0, ample - smoothLog(language.vocabulary()));
  }

  private double smoothLog(long count) {
    return StrictMath.log((double) count + tuning.get(Parameter.PSEUDO_COUNT));
  }
}
