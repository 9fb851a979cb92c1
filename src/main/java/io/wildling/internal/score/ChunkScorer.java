package io.wildling.internal.score;

import io.wildling.internal.model.Model;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Words;

/** Cuts a chunk into sentences and collects the vote of each. */
final class ChunkScorer {
  private final SentenceScorer sentence;
  private final ScriptShares scripts;
  private final char[] starts = new char[Words.CAPACITY + 1];

  private final int sentenceLetters;

  ChunkScorer(Model model, Tuning tuning) {
    sentence = new SentenceScorer(model.calibration(), tuning);
    scripts = new ScriptShares(tuning);
    sentenceLetters = (int) tuning.get(Parameter.SENTENCE_LETTERS);
  }

  void vote(Candidates candidates, Words chunk, Votes votes) {
    for (int i = 0, count = cut(chunk); i < count; i++) {
      voteOnSentence(candidates, chunk, starts[i], starts[i + 1], votes);
    }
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
      } else if (scripts.shares[i] > Parameter.NEGLIGIBLE_SHARE.value) {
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
        chunk.script(word) == chunk.script(word - 1)
            ? sentenceLetters
            : (int) Parameter.SCRIPT_CHANGE_LETTERS.value;
    return Math.min(before, after) >= needed && chunk.startsSentence(word);
  }
}
