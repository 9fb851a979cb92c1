package io.wildling.internal.score;

import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.text.Words;

/** Some words of one script, looked up in its word table, and what they cost in each language. */
final class WordBatch {
  /** The kinds of quick pass. */
  enum Pass {
    /** Looks only in the small table, and counts only frequent words. */
    COMMON_WORDS,
    /** Counts only frequent words. */
    ALL_WORDS,
    /** Counts rare words too: a few words have nothing else to go on. */
    PHRASE
  }

  private static final int CAPACITY = 96;
  private static final int UNLISTED_BASE = Costs.ofNats(10);
  private static final int UNLISTED_PER_LETTER = Costs.ofNats(1.5);
  private static final int UNLISTED_MOST = Costs.ofNats(22);

  /** A word this cheap in a language that lists it is hardly cheaper elsewhere. */
  private static final int CERTAINLY_LISTED = Costs.ofNats(17);

  private final Probe probe = new Probe(CAPACITY);
  private final int[] sparse = new int[CAPACITY];
  private final RowSums rows = new RowSums(CAPACITY);
  private final GramCosts grams = new GramCosts();

  private boolean isLookedUp;
  private int lowestListed;

  /** The words whose gram costs are at hand. */
  private int spelledFrom;

  private int spelledTo;

  /** Takes the script's words from {@code firstWord} on; returns where the next batch starts. */
  int select(int script, Words words, int firstWord, int wordLimit) {
    int count = 0;
    int word = firstWord;
    for (; word < wordLimit && count < CAPACITY; word++) {
      probe.from[count] = words.start(word);
      probe.to[count] = words.end(word);
      count += words.script(word) == script ? 1 : 0;
    }
    probe.count = count;
    isLookedUp = false;
    spelledTo = 0;
    return word;
  }

  int count() {
    return probe.count;
  }

  int start(int index) {
    return probe.from[index];
  }

  int end(int index) {
    return probe.to[index];
  }

  /** The quick pass: each listed word lowers the cost of the languages that list it. */
  void subtractGains(ScriptModel model, Pass pass, char[] letters, int[] totals) {
    Lexicon lexicon = pass == Pass.COMMON_WORDS ? model.commonWords() : model.words();
    lexicon.find(letters, probe);
    isLookedUp = pass != Pass.COMMON_WORDS;
    int sparseCount = 0;
    int rowCount = 0;
    // Sorts the words by kind without a branch, since their order cannot be predicted.
    for (int i = 0; i < probe.count; i++) {
      int value = probe.firsts[i];
      int isSparse = (value | ~probe.listStarts[i] >>> 31) & 1;
      sparse[sparseCount] = i;
      sparseCount += isSparse;
      rows.set(rowCount, Postings.index(value));
      rowCount += -value >>> 31 & ~isSparse;
    }
    if (rowCount > 0) {
      rows.addTo(totals, lexicon.rows(), 0, rowCount);
    }
    for (int n = 0; n < sparseCount; n++) {
      int i = sparse[n];
      int floor =
          pass == Pass.PHRASE ? phraseFloor(probe.to[i] - probe.from[i]) : Costs.QUICK_FLOOR;
      subtractPostings(lexicon.lists(probe.shards[i]), i, floor, totals);
    }
  }

  private void subtractPostings(char[] list, int i, int floor, int[] totals) {
    for (int posting = probe.firsts[i], at = probe.listStarts[i]; ; posting = list[++at]) {
      int gain = Postings.weight(posting) - floor;
      totals[Postings.lane(posting)] -= (gain & ~(gain >> 31)) * Costs.PER_WEIGHT;
      if (Postings.isLast(posting)) {
        return;
      }
    }
  }

  /** The weight of about what a word of this length costs where it is not listed. */
  private static int phraseFloor(int length) {
    return (Costs.LIGHTEST_WORD
            - Math.min(UNLISTED_MOST, UNLISTED_BASE + UNLISTED_PER_LETTER * length))
        / Costs.PER_WEIGHT;
  }

  /** One word's cost in each lane. Words must be asked for in order, and once. */
  int[] costs(ScriptModel model, char[] letters, int index) {
    if (!isLookedUp) {
      model.words().find(letters, probe);
      isLookedUp = true;
    }
    if (index >= spelledTo) {
      spelledFrom = index;
      spelledTo = index + grams.compute(model, letters, probe, index);
    }
    int[] costs = grams.costs(index - spelledFrom);
    int[] priors = model.lanes().priors();
    int lowest = Integer.MAX_VALUE;
    if (probe.isFound(index)) {
      char[] list = model.words().lists(probe.shards[index]);
      for (int posting = probe.firsts[index], at = probe.listStarts[index];
          ;
          posting = list[++at]) {
        int lane = Postings.lane(posting);
        int listed = Costs.LIGHTEST_WORD - Postings.weight(posting) * Costs.PER_WEIGHT;
        costs[lane] = Math.min(costs[lane], listed);
        lowest = Math.min(lowest, costs[lane] + priors[lane]);
        if (Postings.isLast(posting)) {
          break;
        }
      }
    }
    lowestListed = lowest;
    return costs;
  }

  /** What the last word costs in the language it is likeliest to come from, prior included. */
  int likeliest(ScriptModel model, int[] costs) {
    return lowestListed < CERTAINLY_LISTED
        ? lowestListed
        : Vectors.minOfSum(costs, model.lanes().priors());
  }
}
