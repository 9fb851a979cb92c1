package io.wildling.internal.score;

import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.Speller;
import io.wildling.internal.model.Tuning;
import java.util.Arrays;

/**
 * The formula, for the languages of one script:
 *
 * <pre>
 * score(language) = start + sum over words of weight * (bias + max(0, log p(word | language) - floor))
 * </pre>
 *
 * A listed word's p is its frequency, and any other's is that of its spelling. The floor stands for
 * the word being a name or a loan, so it rules no language out, and it keeps the sum sparse. It is
 * the word's allowance below its likeliest language. For a listed word it also depends on:
 *
 * <ul>
 *   <li>how common the word is: absence from a list is chance only if it is rare, so the floor is
 *       at most a rare word's log p, or halfway from there to the word's log p as a loan;
 *   <li>its length: the floor is at least what other languages would spell it for.
 * </ul>
 */
final class Scores {
  /** After {@link #total}: the scores, the index of the highest, and its lead over the next. */
  final int[] totals = new int[Postings.MAX_LANGUAGES];

  int top;
  int margin;

  /** And the indexes of those near the top. */
  final int[] beam = new int[Postings.MAX_LANGUAGES];

  int beamSize;

  /** The weight of the words so far. */
  int weight;

  /** The log-probabilities of the spelled words, and their letters and weight. */
  final int[] spellings = new int[Postings.MAX_LANGUAGES];

  int spelledLetters;
  int spelledWeight;

  private final int[] gains = new int[Postings.MAX_LANGUAGES];
  private final Speller speller = new Speller();
  private final int rare;
  private final int letter;
  final int beamWidth;
  private final double loanPower;
  private int allowance;

  Scores(Tuning tuning) {
    beamWidth = tuning.nats(Parameter.BEAM_WIDTH);
    rare = -tuning.nats(Parameter.RARE_WORD);
    letter = -tuning.nats(Parameter.LETTER);
    loanPower = tuning.get(Parameter.LOAN_POWER);
  }

  /** {@code wordAllowance} is the most that a rare word gives the likeliest language. */
  void clear(Candidates.InScript set, int wordAllowance) {
    Arrays.fill(gains, 0, set.starts().length, 0);
    allowance = wordAllowance;
    weight = 0;
    spelledLetters = 0;
    spelledWeight = 0;
  }

  /** Adds the bias and postings of the probe's i-th word. False if it has still to be spelled. */
  boolean addListed(Candidates.InScript set, Probe probe, int i, int wordWeight) {
    int first = set.firstPosting(probe, i);
    weight += wordWeight;
    if (first < 0) {
      return !set.model().hasGrams();
    }
    int floor = listedFloor(set, first, probe.to[i] - probe.from[i]);
    char[] list = set.model().words().lists(probe.shards[i]);
    for (int posting = probe.firsts[i], at = probe.listStarts[i]; ; posting = list[++at]) {
      gains[Postings.language(posting)] +=
          wordWeight * Math.max(0, Postings.logProbability(posting) - floor);
      if (Postings.isLast(posting)) {
        return true;
      }
    }
  }

  private int listedFloor(Candidates.InScript set, int first, int letters) {
    int log = Postings.logProbability(first);
    int language = Postings.language(first);
    int asLoan = log + (int) (loanPower * set.model().languages().priors()[language]);
    int floor =
        Math.min(Math.max(rare, (rare + asLoan) / 2), log + set.importance()[language] - allowance);
    return set.model().hasGrams() ? Math.max(floor, rare + letter * letters) : floor;
  }

  void addSpelled(Candidates.InScript set, char[] letters, int from, int to, int wordWeight) {
    int[] logs = speller.spell(set.model(), letters, from, to);
    int[] importance = set.importance();
    int likeliest = Nats.NEVER;
    for (int i = 0; i < importance.length; i++) {
      likeliest = Math.max(likeliest, logs[i] + importance[i]);
    }
    int floor = likeliest - allowance;
    int kept = spelledLetters == 0 ? 0 : -1;
    for (int i = 0; i < importance.length; i++) {
      gains[i] += wordWeight * Math.max(0, logs[i] - floor);
      spellings[i] = (spellings[i] & kept) + logs[i];
    }
    spelledWeight += wordWeight;
    spelledLetters += to - from + 1;
  }

  void total(Candidates.InScript set) {
    int[] starts = set.starts();
    int[] biases = set.model().languages().biases();
    for (int i = 0; i < starts.length; i++) {
      totals[i] = starts[i] + ((gains[i] + weight * biases[i]) >> Bag.WEIGHT_BITS);
    }
    int first = 2 * Nats.NEVER;
    int second = first;
    int count = 0;
    // The likeliest languages come first, so the limit soon rises above nearly all the others.
    for (int i = 0, limit = first; i < starts.length; i++) {
      if (totals[i] > limit) {
        beam[count++] = i;
        top = totals[i] > first ? i : top;
        second = Math.max(second, Math.min(first, totals[i]));
        first = Math.max(first, totals[i]);
        limit = Math.min(second, first - beamWidth);
      }
    }
    margin = first - second;
    beamSize = 0;
    for (int n = 0; n < count; n++) {
      beam[beamSize] = beam[n];
      beamSize += (first - beamWidth - totals[beam[n]]) >>> 31;
    }
  }
}
