package io.wildling.internal.score;

import io.wildling.internal.model.Model;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Words;

/** Cuts a chunk into sentences and collects their votes, until more could not change the answer. */
final class ChunkScorer {
  /** After {@link #vote}: how many times as long the chunk is as the sentences that voted. */
  double weight;

  /** And the language that enough of them agreed on, or -1. */
  int settled;

  private final SentenceScorer sentence;
  private final ScriptShares scripts;
  private final char[] starts = new char[Words.CAPACITY + 1];

  /** Each sentence's distance from the nearest one that has voted. */
  private final char[] distances = new char[Words.CAPACITY];

  private final int sentenceLetters;
  private final int quorum;
  private final double sure;

  ChunkScorer(Model model, Tuning tuning) {
    sentence = new SentenceScorer(model.calibration(), tuning);
    scripts = new ScriptShares(tuning);
    sentenceLetters = (int) tuning.get(Parameter.SENTENCE_LETTERS);
    quorum = (int) tuning.get(Parameter.QUORUM);
    sure = tuning.get(Parameter.SURE);
  }

  /**
   * Takes the last sentence, and then always the one farthest from those that have voted. It exits
   * early once a quorum agrees, and the more dissent there is, the more sentences that takes. One
   * will do for {@code expected}, which the chunk before settled on.
   */
  void vote(Candidates candidates, Words chunk, int expected, Votes votes) {
    int count = cut(chunk);
    for (int i = 0; i < count; i++) {
      distances[i] = (char) (expected < 0 ? count : i + 1);
    }
    int letters = 0;
    settled = -1;
    for (int read = 1, i = count - 1;
        read <= count && settled < 0;
        read++, i = farthest(i, count)) {
      voteOnSentence(candidates, chunk, starts[i], starts[i + 1], votes);
      letters += chunk.start(starts[i + 1]) - chunk.start(starts[i]);
      votes.count(candidates);
      int needed = votes.winner == expected ? 1 : quorum;
      settled = read * votes.unanimity >= sure * needed ? votes.winner : -1;
    }
    weight = (double) chunk.start(chunk.count()) / Math.max(1, letters);
  }

  /** Notes that a sentence has voted, and returns the next. */
  private int farthest(int voted, int count) {
    int next = 0;
    for (int i = 0; i < count; i++) {
      distances[i] = (char) Math.min(distances[i], Math.abs(i - voted));
      next = distances[i] > distances[next] ? i : next;
    }
    return next;
  }

  private void voteOnSentence(Candidates candidates, Words chunk, int from, int to, Votes votes) {
    Candidates.InScript only = candidates.in(chunk.script(from));
    if (only != null && chunk.isOneScript(from, to)) {
      sentence.score(only, chunk, from, to);
      sentence.vote(candidates, only, sentence.bag.size, votes);
      votes.hear(sentence.bag.probe, 1);
      return;
    }
    for (int i = 0, count = scripts.divide(candidates, chunk, from, to); i < count; i++) {
      Candidates.InScript set = candidates.in(scripts.scripts[i]);
      if (set == null) {
        votes.addNoLanguage(scripts.size * scripts.shares[i]);
      } else if (scripts.shares[i] > 1 - Parameter.SURE.value) {
        sentence.score(set, chunk, from, to);
        sentence.vote(candidates, set, scripts.size * scripts.shares[i], votes);
        votes.hear(sentence.bag.probe, scripts.shares[i]);
      }
    }
  }

  /** Fills {@link #starts} and returns the number of sentences. */
  private int cut(Words chunk) {
    int total = chunk.count();
    int count = 0;
    for (int start = 0, end; start < total; start = end) {
      starts[count++] = (char) start;
      int limit = total - start <= Bag.CAPACITY ? total : start + Bag.CAPACITY / 2;
      end = start + 1;
      while (end < limit && !isCut(chunk, start, end)) {
        end++;
      }
    }
    starts[count] = (char) total;
    return count;
  }

  /** Where the script changes half as many letters do: joined, one script would get both votes. */
  private boolean isCut(Words chunk, int start, int word) {
    int before = chunk.start(word) - chunk.start(start);
    int after = chunk.start(chunk.count()) - chunk.start(word);
    int needed =
        chunk.script(word) == chunk.script(word - 1) ? sentenceLetters : sentenceLetters / 2;
    return Math.min(before, after) >= needed && chunk.startsSentence(word);
  }
}
