package io.wildling.internal.score;

import io.wildling.internal.model.Model;
import io.wildling.internal.model.Pass;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The votes of a text's sentences. Each shares out its length by its languages' probabilities, so
 * the language with the most text wins, and one sentence alone keeps its probabilities.
 */
final class Ballot {
  /** Agreement between sentences sharpens the shares, up to this power. */
  private static final int MAX_POWER = 4;

  int sentences;

  /** The votes for languages that got too little to be listed. */
  double scattered;

  /** The pass that settled the last sentence. */
  int passIndex;

  boolean hasRival;

  /** Roughly the nanoseconds spent on languages: what the tuner weighs against accuracy. */
  int work;

  /** After {@link #count}: the winning candidate or -1, and the probability that it is right. */
  int winner;

  double confidence;

  /** The place after the last language, for mashing and for scripts without a candidate. */
  private final int noLanguage;

  private final double ceiling;
  private final double[] votes;

  /** Each vote times the probability that its sentence is in a language of the model. */
  private final double[] knownVotes;

  private final int[] voted;
  private int votedCount;

  /** The odds of every candidate, where a ranking is wanted. */
  private double @Nullable [] tail;

  Ballot(Model model) {
    noLanguage = model.languages().size();
    ceiling = model.calibration().ceiling();
    votes = new double[noLanguage + 1];
    knownVotes = new double[votes.length];
    voted = new int[votes.length];
  }

  void clear(boolean ranked) {
    while (votedCount > 0) {
      int language = voted[--votedCount];
      votes[language] = 0;
      knownVotes[language] = 0;
    }
    sentences = 0;
    passIndex = Pass.GLANCE.index;
    scattered = 0;
    hasRival = false;
    work = 0;
    tail = ranked ? new double[noLanguage] : null;
  }

  void add(int language, double vote, double known) {
    if (votes[language] == 0) {
      voted[votedCount++] = language;
    }
    votes[language] += vote + Double.MIN_NORMAL;
    knownVotes[language] += vote * known;
  }

  void addNoLanguage(double vote) {
    add(noLanguage, vote, 0);
  }

  /** Whether a ranking is wanted and does not have this language yet. */
  boolean wantsTail(int language) {
    return tail != null && tail[language] == 0;
  }

  void addToTail(int language, double odds) {
    if (tail != null) {
      tail[language] += odds + Double.MIN_NORMAL;
    }
  }

  void addAll(Ballot other) {
    for (int i = 0; i < other.votedCount; i++) {
      int language = other.voted[i];
      add(language, other.votes[language], other.knownVotes[language] / other.votes[language]);
    }
    for (int language = 0; other.tail != null && language < noLanguage; language++) {
      if (other.tail[language] > 0) {
        addToTail(language, other.tail[language]);
      }
    }
    sentences += other.sentences;
    scattered += other.scattered;
    passIndex = other.passIndex;
  }

  /** Multiplies the votes, and the belief that they are for a language at all. */
  void scale(double weight, double belief) {
    scattered *= weight;
    for (int i = 0; i < votedCount; i++) {
      votes[voted[i]] = votes[voted[i]] * weight + Double.MIN_NORMAL;
      knownVotes[voted[i]] *= weight * belief;
    }
  }

  /** The language that has at least this share of the votes, or -1. */
  int unanimous(double share) {
    double all = scattered;
    int top = noLanguage;
    for (int i = 0; i < votedCount; i++) {
      all += votes[voted[i]];
      top = votes[voted[i]] > votes[top] ? voted[i] : top;
    }
    return top != noLanguage && votes[top] >= share * all ? top : -1;
  }

  void count(Candidates candidates) {
    winner = -1;
    double most = 0;
    for (int i = 0; i < votedCount; i++) {
      int language = voted[i];
      most = language == noLanguage ? most : Math.max(most, votes[language]);
      winner =
          candidates.has(language) && (winner < 0 || votes[language] > votes[winner])
              ? language
              : winner;
    }
    if (winner < 0 || votes[noLanguage] > most) {
      winner = -1;
      confidence = 0;
      return;
    }
    double odds = sharpened(scattered / votes[winner]);
    for (int i = 0; i < votedCount; i++) {
      odds += sharpened(votes[voted[i]] / votes[winner]);
    }
    confidence = ceiling * winnerIsKnown() / odds;
  }

  /** The probability that what voted for the winner is in a language of the model. */
  double winnerIsKnown() {
    return knownVotes[winner] / votes[winner];
  }

  /** After {@link #count}. Candidates without votes share at most the scattered ones. */
  List<Scorer.Ranked> ranking(Candidates candidates) {
    if (winner < 0 || tail == null) {
      return List.of();
    }
    double[] probabilities = new double[noLanguage];

    double wanted = 0;
    for (int language = 0; language < noLanguage; language++) {
      boolean hasVotes = votes[language] > 0;
      probabilities[language] =
          confidence
              * sharpened(
                  Math.min(1, (hasVotes ? votes[language] : tail[language]) / votes[winner]));

      wanted += hasVotes ? 0 : probabilities[language];
    }
    double left = confidence * sharpened(scattered / votes[winner]);
    double scale = wanted > left ? left / wanted : 1;
    List<Scorer.Ranked> ranking = new ArrayList<>(List.of(new Scorer.Ranked(winner, confidence)));
    for (int language = 0; language < noLanguage; language++) {
      if (language != winner && candidates.has(language) && votes[language] + tail[language] > 0) {
        ranking.add(
            new Scorer.Ranked(
                language, probabilities[language] * (votes[language] > 0 ? 1 : scale)));
      }
    }
    ranking.sort(Comparator.comparingDouble(Scorer.Ranked::probability).reversed());
    return ranking;
  }

  private double sharpened(double ratio) {
    double result = ratio;
    for (int power = 1; power < Math.min(MAX_POWER, sentences); power++) {
      result *= ratio;
    }
    return result;
  }
}
