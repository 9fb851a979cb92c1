package io.wildling.internal.score;

import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Lanes;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.tag.LanguageInfo;
import java.util.Arrays;
import java.util.List;

/**
 * The languages that compete for one script's words, and where each starts. Those that are no
 * candidates compete too, with a handicap: text that fits one of them better lowers the confidence.
 */
final class Field {
  /** A fine cost that no piece of text can make up. */
  static final int NEVER = 1 << 26;

  private static final int MAX_OFFSET = Costs.fine(2000);

  /** Of the lanes that are no candidates, so many are favourites. */
  private static final int FAVOURITE_OUTSIDERS = 8;

  final ScriptModel model;
  final Lanes lanes;

  /** Each lane's fine cost before any text. */
  final int[] offsets;

  /** The model's own priors, which say where a borrowed word is likely to come from. */
  final int[] priors;

  /** 0 for a candidate and {@link #NEVER} for any other lane, to find the best without a branch. */
  final int[] handicaps;

  private final boolean[] isCandidate;
  final boolean[] isRival;
  final int[] candidates;
  final int[] rivals;

  /** The lanes that can win on spelling alone; any other needs a listed word. */
  final Favourites favourites;

  /** The lane of the language that calibration pretends not to know, or -1. */
  final int hidden;

  Field(
      ScriptModel model,
      List<LanguageInfo> languages,
      double[] weights,
      boolean usePrior,
      Tuning tuning,
      int hiddenLanguage) {
    this.model = model;
    lanes = model.lanes();
    priors = lanes.priors().clone();
    offsets = new int[lanes.count()];
    isCandidate = new boolean[offsets.length];
    handicaps = new int[offsets.length];
    isRival = new boolean[offsets.length];
    int lowest = NEVER;
    int hiddenLane = -1;
    for (int lane = 0; lane < offsets.length; lane++) {
      int language = lanes.languages()[lane];
      hiddenLane = language == hiddenLanguage ? lane : hiddenLane;
      isRival[lane] = languages.get(language).isGarbage();
      isCandidate[lane] = weights[language] > 0 && language != hiddenLanguage;
      handicaps[lane] = isCandidate[lane] ? 0 : NEVER;
      if (isCandidate[lane]) {
        offsets[lane] =
            Costs.fine(-StrictMath.log(weights[language]))
                + (usePrior ? priors[lane] * Costs.FULL_WORD : 0);
        lowest = Math.min(lowest, offsets[lane]);
      }
    }
    for (int lane = 0; lane < offsets.length; lane++) {
      offsets[lane] =
          isCandidate[lane]
              ? Math.min(MAX_OFFSET, offsets[lane] - lowest)
              : isRival[lane]
                  ? tuning.fine(Knob.RIVAL_PRIOR)
                  : tuning.fine(Knob.OUTSIDER_PRIOR) + priors[lane] * Costs.FULL_WORD;
    }
    hidden = hiddenLane;
    if (hidden >= 0) {
      offsets[hidden] = NEVER;
      priors[hidden] = NEVER;
    }
    candidates = where(isCandidate);
    rivals = where(isRival);
    favourites = new Favourites(favourites(languages, tuning), isCandidate, offsets, lanes);
  }

  /** A lane's fine cost for words of this weight, before what they gain or cost. */
  int start(int lane, int totalWeight) {
    return offsets[lane] + ((lanes.wordCosts()[lane] * totalWeight) >> Costs.WORD_SHIFT);
  }

  private boolean[] favourites(List<LanguageInfo> languages, Tuning tuning) {
    int count = tuning.scaled(Knob.FAVOURITES, 1);
    long[] order = new long[offsets.length];
    for (int lane = 0; lane < order.length; lane++) {
      int standing =
          offsets[lane]
              - Costs.fine(
                  tuning.get(Knob.SPEAKERS_FAVOUR)
                      * languages.get(lanes.languages()[lane]).logSpeakers());
      order[lane] = (long) standing << 32 | (long) (priors[lane] & 0xFFFF) << 16 | lane;
    }
    Arrays.sort(order);
    boolean[] chosen = isRival.clone();
    int room = count - rivals.length;
    int outsiders = FAVOURITE_OUTSIDERS;
    for (long entry : order) {
      int lane = (char) entry;
      if (!isRival[lane] && lane != hidden) {
        chosen[lane] = isCandidate[lane] ? room-- > 0 : outsiders-- > 0;
      }
    }
    return chosen;
  }

  private static int[] where(boolean[] flags) {
    int[] found = new int[flags.length];
    int count = 0;
    for (int lane = 0; lane < flags.length; lane++) {
      found[count] = lane;
      count += flags[lane] ? 1 : 0;
    }
    return Arrays.copyOf(found, count);
  }
}
