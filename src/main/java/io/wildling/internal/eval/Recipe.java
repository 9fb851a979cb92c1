package io.wildling.internal.eval;

import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.support.Sizes;

/**
 * How a sweep makes one model.
 *
 * @param source the CSV model, as {@code compile} takes it
 */
public record Recipe(String source, Selection selection, long budget, GuardKind guard, Kind kind) {
  /** What a model is made of. All but the first are baselines, which cannot be shipped. */
  public enum Kind {
    FULL,
    WORDS_ALONE,
    TRIGRAMS_ALONE,
    HASH_MAP
  }

  public String name() {
    return Sizes.exact(budget) + " " + series();
  }

  /** The name that it shares with the same model at other budgets. */
  public String series() {
    String variant =
        switch (kind) {
          case FULL -> guard.label();
          case WORDS_ALONE -> "words alone";
          case TRIGRAMS_ALONE -> "trigrams alone";
          case HASH_MAP -> "as HashMap";
        };
    return selection.isCut() ? variant + " for " + selection.languages() + " languages" : variant;
  }

  /** The file that the command writes. */
  public String file() {
    String languages = selection.isCut() ? "-" + selection.languages() + "-languages" : "";
    return "model-" + Sizes.exact(budget) + languages + ".wild";
  }

  /** The command that builds the model; empty for a baseline. */
  public String command() {
    if (kind != Kind.FULL) {
      return "";
    }
    String tags = String.join(",", selection.tags());
    return String.format(
        "wildling compile %s%s --budget %s --guard %s --out %s",
        shellWord(source),
        tags.isEmpty() ? "" : " --languages " + shellWord(tags),
        Sizes.exact(budget),
        guard.label(),
        file());
  }

  private static String shellWord(String word) {
    return word.matches("[\\w./,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
