package io.wildling.internal.compile;

import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.score.Knob;
import io.wildling.internal.score.Tuning;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.text.Scripts;
import java.util.Arrays;
import java.util.List;

/** What is believed of each language before any text, from its row in {@code languages.csv}. */
final class Prior {

  private static final double THINNEST_VOCABULARY = 5000;

  /** What an unlisted word costs where there are no grams to spell it with. */
  private static final double UNSPELLED_NATS = 17;

  /** A rival is worth as many bytes as a middling language. */
  private static final double RIVAL_PAGES = 1e7;

  private Prior() {}

  /** The logarithm of the prior, up to a constant. */
  static double log(LanguageInfo language, Tuning tuning) {
    double pages = language.isGarbage() ? RIVAL_PAGES : (double) language.webPages();
    return tuning.get(Knob.SPEAKER_POWER) * language.logSpeakers()
        + tuning.get(Knob.PAGE_POWER)
            * Math.max(tuning.get(Knob.FEWEST_PAGES), StrictMath.log(pages))
        - tuning.get(Knob.VOCABULARY_POWER) * thinness(language, tuning);
  }

  /** How much a mistake in a language matters, as a logarithm. */
  static double standing(LanguageInfo language) {
    return log(language, Tuning.FITTED)
        + Tuning.FITTED.get(Knob.SPEAKERS_FAVOUR) * language.logSpeakers();
  }

  /** The model with these beliefs, and {@code penalties} in nats a word for each language. */
  static Model apply(Model model, Tuning tuning, double[] penalties) {
    return model.withScripts(
        model.scripts().stream()
            .map(script -> apply(script, model.languages(), tuning, penalties))
            .toList());
  }

  static ScriptModel apply(
      ScriptModel script, List<LanguageInfo> languages, Tuning tuning, double[] penalties) {
    int[] places = script.lanes().languages();
    double top =
        Arrays.stream(places)
            .mapToDouble(place -> log(languages.get(place), tuning))
            .max()
            .orElseThrow();
    int[] priors = new int[places.length];
    int[] wordCosts = new int[places.length];
    int[] unlistedCosts = new int[places.length];
    for (int lane = 0; lane < places.length; lane++) {
      LanguageInfo language = languages.get(places[lane]);
      double behind = top - log(language, tuning);
      // Where each character is a word, every vocabulary is small.
      double thinness = Scripts.isSyllabic(script.script()) ? 0 : thinness(language, tuning);
      priors[lane] = Costs.ofNats(behind);
      wordCosts[lane] =
          Costs.fine(
              tuning.get(Knob.PRIOR_PER_WORD) * behind
                  - tuning.get(Knob.THIN_BONUS) * thinness
                  + penalties[places[lane]]);
      unlistedCosts[lane] =
          Costs.ofNats(script.hasGrams() ? tuning.get(Knob.UNLISTED) : UNSPELLED_NATS);
    }
    return script.withLanes(script.lanes().withCosts(priors, wordCosts, unlistedCosts));
  }

  /** The nats by which a vocabulary falls short of ample. A rival's is meant to be small. */
  private static double thinness(LanguageInfo language, Tuning tuning) {
    double ample = 1000 * tuning.get(Knob.AMPLE_VOCABULARY);
    return language.isGarbage()
        ? 0
        : Math.max(
            0,
            StrictMath.log(ample / Math.max(THINNEST_VOCABULARY, (double) language.vocabulary())));
  }
}
