package io.wildling.internal.score;

import io.wildling.internal.model.Model;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.text.Scripts;
import org.jspecify.annotations.Nullable;

/** Which languages may be answered, script by script, and how likely any other language is. */
public final class Candidates {
  /** All the world's literate speakers, by CLDR, which counts a person once for each language. */
  private static final double WORLD_SPEAKERS = 6.5e9;

  private final @Nullable Field[] fields = new Field[Scripts.LIMIT];
  private final double[] weights;
  private final double unknownOdds;

  /** {@code weights} multiply each language's odds; 0 makes it no candidate. */
  public Candidates(Model model, double[] weights, boolean usePrior, Tuning tuning) {
    this.weights = weights;
    for (ScriptModel script : model.scripts()) {
      fields[script.script()] = new Field(script, model.languages(), weights, usePrior, tuning, -1);
    }
    double speakers = 0;
    for (LanguageInfo language : model.languages()) {
      speakers += (double) language.speakers();
    }
    unknownOdds =
        tuning.get(Knob.UNKNOWN_ODDS)
            + tuning.get(Knob.LACKING_ODDS) * Math.max(0, 1 - speakers / WORLD_SPEAKERS);
  }

  /** Every language, under the model's prior. */
  public static Candidates all(Model model, Tuning tuning) {
    return new Candidates(model, Options.DEFAULT.weights(model.languages()), true, tuning);
  }

  /** Null for a script that the model lacks. */
  @Nullable Field field(int script) {
    return fields[script];
  }

  boolean has(int language) {
    return language < weights.length && weights[language] > 0;
  }

  /** The odds, before any text, that it is in a language that the model lacks. */
  double unknownOdds() {
    return unknownOdds;
  }
}
