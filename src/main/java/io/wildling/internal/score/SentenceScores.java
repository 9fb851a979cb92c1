package io.wildling.internal.score;

import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Tuning;

/**
 * What a {@link SentenceScorer} found: each language's score in {@link Nats}, the best language,
 * and the <i>beam</i> of those that are near it. Languages are known by their indexes in the
 * script.
 */
public final class SentenceScores {
  private final int[] totals = new int[Postings.MAX_LANGUAGES];
  private final int[] beam = new int[Postings.MAX_LANGUAGES];
  private final Spellings spellings;
  private final int beamWidth;
  private int best;
  private int margin;
  private int beamSize;

  SentenceScores(Spellings spellings, Tuning tuning) {
    this.spellings = spellings;
    beamWidth = tuning.nats(Parameter.BEAM_WIDTH);
  }

  public int of(int language) {
    return totals[language];
  }

  /** The language with the highest score. It may be a garbage class, or no candidate. */
  public int best() {
    return best;
  }

  /** The one of these languages that has the highest score. */
  public int bestOf(int[] languages) {
    int found = languages[0];
    for (int language : languages) {
      found = totals[language] > totals[found] ? language : found;
    }
    return found;
  }

  /** The best language's lead over the second. */
  public int margin() {
    return margin;
  }

  /** A language's odds against the best one: 1 for that itself, and never 0. */
  public double odds(int language) {
    return Odds.behind(totals[best] - totals[language]);
  }

  public int beamSize() {
    return beamSize;
  }

  /** The n-th language of the beam, in the order of their indexes. */
  public int beamLanguage(int n) {
    return beam[n];
  }

  public boolean isInBeam(int language) {
    return totals[best] - totals[language] < beamWidth;
  }

  public Spellings spellings() {
    return spellings;
  }

  /** For the scorer to fill, before it calls {@link #rank}. */
  int[] totals() {
    return totals;
  }

  /**
   * Finds the best language, its margin and the beam in one pass, which skips each language that
   * can be neither second nor in the beam. Of equal scores, the first is the best.
   *
   * @param favourite any language. It changes no result, but the better it is, the more are
   *     skipped.
   */
  SentenceScores rank(int languages, int favourite) {
    best = favourite;
    int first = totals[favourite];
    int second = 2 * Nats.NEVER;
    int contenders = 0;
    int limit = second;
    for (int i = nextAbove(limit, 0, languages);
        i < languages;
        i = nextAbove(limit, i + 1, languages)) {
      beam[contenders++] = i;
      if (i != favourite) {
        best = totals[i] > first || (totals[i] == first && i < best) ? i : best;
        second = Math.max(second, Math.min(first, totals[i]));
        first = Math.max(first, totals[i]);
        limit = Math.min(second, first - beamWidth);
      }
    }
    margin = first - second;
    beamSize = 0;
    for (int n = 0; n < contenders; n++) {
      beam[beamSize] = beam[n];
      beamSize += (first - beamWidth - totals[beam[n]]) >>> 31;
    }
    return this;
  }

  /**
   * The first language from {@code from} on with a score above the limit. The JIT unrolls a loop
   * this plain.
   */
  private int nextAbove(int limit, int from, int languages) {
    for (int i = from; i < languages; i++) {
      if (totals[i] > limit) {
        return i;
      }
    }
    return languages;
  }
}
