package io.wildling.internal.score;

import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.Tuning;
import java.util.Arrays;

/**
 * The votes of a text's sentences, by place in the model. Each shares out its size by its
 * languages' probabilities, so the language with the most text wins, and one sentence alone keeps
 * its probabilities. Agreement sharpens the shares, as far as the sentences say new things.
 */
final class Votes {
  private static final int SEEN_BITS = 11;

  /** After {@link #count}: the winning candidate or -1, and the probability that it is right. */
  int winner;

  double confidence;

  private final double[] votes;

  /** Each vote times the trust in its sentence's scores. */
  private final double[] trusted;

  private final int[] voted;
  private int votedCount;

  /** What every candidate would get if there were no beam; kept only for a ranking. */
  private final double[] tail;

  private boolean ranked;

  /** The place after the last language, for scripts without a candidate. */
  private final int noLanguage;

  /** A bit for each word's hash, and the sum of the sentences' shares of new words. */
  private final long[] seen = new long[(1 << SEEN_BITS) / Long.SIZE];

  private double sentences;
  private double belief = 1;
  private double size;
  private double sureSize;
  private final int quorum;
  private final double clearMajority;
  private int sharpness;

  Votes(int languages, Tuning tuning) {
    noLanguage = languages;
    votes = new double[languages + 1];
    trusted = new double[languages + 1];
    voted = new int[languages + 1];
    tail = new double[languages];
    quorum = (int) tuning.get(Parameter.MAX_SHARPNESS);
    clearMajority = tuning.get(Parameter.CLEAR_MAJORITY);
  }

  void clear(boolean forRanking) {
    while (votedCount > 0) {
      int place = voted[--votedCount];
      votes[place] = 0;
      trusted[place] = 0;
    }
    ranked = forRanking;
    Arrays.fill(tail, 0, ranked ? tail.length : 0, 0);
    Arrays.fill(seen, 0);
    sentences = 0;
    size = 0;
    sureSize = 0;
    winner = -1;
    confidence = 0;
  }

  /** Starts the votes of a chunk that follows {@code before}; its trust is scaled by a belief. */
  void startAfter(Votes before, double chunkBelief) {
    clear(before.ranked);
    belief = chunkBelief;
    System.arraycopy(before.seen, 0, seen, 0, seen.length);
  }

  boolean isRanked() {
    return ranked;
  }

  void add(int place, double vote, double trust) {
    if (votes[place] == 0) {
      voted[votedCount++] = place;
    }
    votes[place] += vote + Double.MIN_NORMAL;
    trusted[place] += vote * trust * belief;
  }

  /** Notes how sure a sentence was of its best language, whichever that is. */
  void note(double sentenceSize, double sentenceConfidence) {
    size += sentenceSize;
    sureSize += sentenceSize * sentenceConfidence * belief;
  }

  /** The sentences' mean confidence, which a mixed text does not lower. */
  double clarity() {
    return size == 0 ? 0 : sureSize / size;
  }

  void addNoLanguage(double vote) {
    note(vote, 0);
    add(noLanguage, vote, 0);
  }

  void addToTail(int place, double vote) {
    tail[place] += vote + Double.MIN_NORMAL;
  }

  /** Counts the words of this share of a sentence as said. */
  void hear(Probe words, double share) {
    int fresh = 0;
    for (int i = 0; i < words.count(); i++) {
      int bit = (int) words.hash(i) >>> -SEEN_BITS;
      fresh += (int) (~seen[bit / Long.SIZE] >>> bit) & 1;
      seen[bit / Long.SIZE] |= 1L << bit;
    }
    sentences += share * fresh / words.count();
  }

  /** Adds a chunk's votes, each {@code weight} times. */
  void addAll(Votes chunk, double weight) {
    for (int i = 0; i < chunk.votedCount; i++) {
      int place = chunk.voted[i];
      add(place, weight * chunk.votes[place], chunk.trusted[place] / chunk.votes[place]);
    }
    for (int place = 0; ranked && place < tail.length; place++) {
      tail[place] += weight * chunk.tail[place];
    }
    System.arraycopy(chunk.seen, 0, seen, 0, seen.length);
    sentences += chunk.sentences;
  }

  void count(Candidates candidates) {
    winner = -1;
    double most = 0;
    double all = 0;
    for (int i = 0; i < votedCount; i++) {
      int place = voted[i];
      all += votes[place];
      most = place == noLanguage ? most : Math.max(most, votes[place]);
      winner =
          candidates.has(place) && (winner < 0 || votes[place] > votes[winner]) ? place : winner;
    }
    winner = votes[noLanguage] > most ? -1 : winner;
    boolean hasMost = winner >= 0 && votes[winner] >= clearMajority * all;
    sharpness = hasMost ? Math.min(quorum, (int) (sentences + 0.5)) : 1;
    double odds = 0;

    for (int i = 0; winner >= 0 && i < votedCount; i++) {
      odds += odds(votes[voted[i]]);
    }

    confidence = winner < 0 ? 0 : trusted[winner] / votes[winner] / odds;
  }

  /**
   * After {@link #count} for a ranking: by place, and negative for a language of no script here.
   */
  void probabilities(Candidates candidates, double[] probabilities) {
    double left = 1;
    double wanted = 0;
    for (int place = 0; place < tail.length; place++) {
      boolean inBeam = votes[place] > 0;
      boolean isRanked = winner >= 0 && (inBeam || tail[place] > 0) && candidates.has(place);
      probabilities[place] =
          isRanked
              ? Math.max(
                  Double.MIN_NORMAL,
                  confidence * Math.min(1, odds(inBeam ? votes[place] : tail[place])))
              : -1;
      left -= isRanked && inBeam ? probabilities[place] : 0;
      wanted += isRanked && !inBeam ? probabilities[place] : 0;
    }
    // The confidence leaves out what is beyond the beam, which must not push the sum past 1.
    for (int place = 0; wanted > left && place < tail.length; place++) {
      probabilities[place] *= votes[place] > 0 ? 1 : left / wanted;
    }
  }

  private double odds(double vote) {
    return Odds.power(vote / votes[winner], sharpness);
  }
}
