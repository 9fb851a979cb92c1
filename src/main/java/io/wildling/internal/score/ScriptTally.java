package io.wildling.internal.score;

import io.wildling.internal.model.Calibration;
import io.wildling.internal.model.Costs;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Words;
import java.util.Arrays;

/** The running costs of one script's languages for the text being scored. */
final class ScriptTally {
  /** The lead at which the word table alone settles a stretch. */
  private static final int QUICK_LEAD = Costs.ofNats(3);

  private static final int COMMON_LEAD = Costs.ofNats(6);

  private static final int PHRASE_LEAD = Costs.ofNats(3);
  private static final int PHRASE_GAIN_PER_WORD = Costs.ofNats(2.5);

  /** Below these parts of its typical gain, a text is not settled, and not reliable. */
  private static final double QUICK_FIT = 0.25;

  private static final double RELIABLE_FIT = 0.6;

  /** By how much one word's gain varies. */
  private static final int GAIN_SPREAD = Costs.ofNats(3.5);

  private static final int WORDS_TO_JUDGE_FIT = 6;

  /** What mashing must win by, and a language that the caller ruled out. */
  private static final int MASHING_PRIOR = Costs.ofNats(5);

  private static final int OUTSIDER_PRIOR = Costs.ofNats(10);

  private static final int SENTENCE_WORDS = 4;
  private static final int PHRASE_KNEE = Costs.ofNats(4);
  private static final int SENTENCE_KNEE = Costs.ofNats(1);
  private static final int RARE_WORD = Costs.ofNats(13);

  /**
   * Makes the stretches of a long text vote by length. English gains twice as much from a page as
   * Finnish does, and would otherwise outweigh twice its length.
   */
  private static final int MAX_LOSS_PER_LETTER = Costs.ofNats(0.25);

  private static final int MAX_COST = 1 << 19;

  final ScriptModel model;

  /** Of the current stretch; after {@link #conclude}, of the whole text. */
  final int[] costs;

  private final int[] scratch;
  private final long[] totals;
  private final boolean namedByScript;
  private long mashingTotal;
  private int mashingCost;
  private boolean carried;
  private int stretchWords;
  private int stretchLetters;
  private long wordTotal;
  private long gainTotal;
  private long typicalGainTotal;
  private boolean quick;
  private boolean quickStretch;

  /** Whether the batch still holds all of the stretch's words of this script. */
  private boolean batchIsWhole;

  int bestLane;

  ScriptTally(ScriptModel model) {
    this.model = model;
    this.costs = new int[model.lanes().count()];
    this.scratch = new int[costs.length];
    this.totals = new long[costs.length];
    this.namedByScript = ScriptModel.namesItsLanguage(model.script(), costs.length);
  }

  void reset() {
    carried = false;
    wordTotal = 0;
    gainTotal = 0;
    typicalGainTotal = 0;
    quick = true;
  }

  /** Starts a stretch that has this many words and letters of the script. */
  void begin(int wordCount, int letterCount) {
    if (wordTotal > 0) {
      carryOver();
    }
    stretchWords = wordCount;
    stretchLetters = letterCount;
    wordTotal += wordCount;
    mashingCost = MAX_COST;
    quickStretch = !namedByScript;
  }

  /** Scores the stretch as cheaply as leaves no doubt, or by words alone if {@code roughly}. */
  void score(Words words, WordBatch batch, int[] offsets, boolean roughly) {
    boolean settled = false;
    if (stretchWords >= SENTENCE_WORDS && !model.commonWords().isEmpty()) {
      quickPass(WordBatch.Pass.COMMON_WORDS, words, batch);
      settled = isSettled(offsets, COMMON_LEAD);
    }
    if (!settled && isPhrase()) {
      quickPass(WordBatch.Pass.PHRASE, words, batch);
      settled = isSettledPhrase(offsets);
    } else if (!settled) {
      quickPass(WordBatch.Pass.ALL_WORDS, words, batch);
      settled = isSettled(offsets, QUICK_LEAD);
    }
    gainTotal -= costs[bestLane];
    typicalGainTotal += typicalGain();
    if (!settled && !roughly && !namedByScript) {
      fullPass(words, batch, offsets);
    }
  }

  private boolean isPhrase() {
    return wordTotal < SENTENCE_WORDS && !Scripts.isSyllabic(model.script());
  }

  /** What the best language gains in a quick pass, whether or not it is a candidate. */
  int bestGain(Words words, WordBatch batch) {
    quickPass(WordBatch.Pass.ALL_WORDS, words, batch);
    return -Vectors.min(costs);
  }

  private int typicalGain() {
    return stretchWords * model.lanes().typicalGains()[bestLane];
  }

  private void quickPass(WordBatch.Pass pass, Words words, WordBatch batch) {
    Vectors.multiply(costs, model.lanes().wordCosts(), stretchWords);
    int batches = 0;
    for (int next = 0; next < words.count() && !namedByScript; batches++) {
      next = batch.select(model.script(), words, next, words.count());
      batch.subtractGains(model, pass, words.letters(), costs);
    }
    batchIsWhole = batches == 1;
  }

  private boolean isSettledPhrase(int[] offsets) {
    bestLane = Vectors.argMinOfSum(costs, offsets);
    int best = costs[bestLane] + offsets[bestLane];
    return -best >= PHRASE_GAIN_PER_WORD * stretchWords
        && (stretchWords == 1 || Vectors.countSumsBelow(costs, offsets, best + PHRASE_LEAD) == 1);
  }

  private boolean isSettled(int[] offsets, int lead) {
    bestLane = Vectors.argMinOfSum(costs, offsets);
    int gain = -costs[bestLane];
    if (gain < lead || gain < QUICK_FIT * typicalGain()) {
      return false;
    }
    return Vectors.countSumsBelow(costs, offsets, offsets[bestLane] - gain + lead) == 1;
  }

  /** Scores the stretch with trigrams for the languages that do not list a word. */
  private void fullPass(Words words, WordBatch batch, int[] offsets) {
    quick = false;
    quickStretch = false;
    Vectors.multiply(costs, model.lanes().wordCosts(), stretchWords);
    mashingCost = model.hasGrams() ? 0 : MAX_COST;
    for (int next = 0; next < words.count(); ) {
      next =
          batchIsWhole ? words.count() : batch.select(model.script(), words, next, words.count());
      for (int i = 0; i < batch.count(); i++) {
        int[] wordCosts = batch.costs(model, words.letters(), i);
        int knee = knee(batch, wordCosts);
        Vectors.addSoftened(costs, wordCosts, knee);
        int mashing = Mashing.cost(words.letters(), batch.start(i), batch.end(i));
        mashingCost += Math.min(mashing, knee + (mashing - knee) / 2);
      }
    }
    bestLane = Vectors.argMinOfSum(costs, offsets);
  }

  /**
   * The cost beyond which a word counts little against a language, since it may be a name or a
   * loan. In a sentence that is soon for a rare word, whose absence from a corpus proves little.
   */
  private int knee(WordBatch batch, int[] wordCosts) {
    if (wordTotal == 1) {
      return MAX_COST;
    }
    int likeliest = batch.likeliest(model, wordCosts);
    return wordTotal < SENTENCE_WORDS || Scripts.isSyllabic(model.script())
        ? likeliest + PHRASE_KNEE
        : Math.max(RARE_WORD, likeliest + SENTENCE_KNEE);
  }

  void conclude(int[] offsets) {
    if (carried) {
      carryOver();
      long lowest = Long.MAX_VALUE;
      for (int lane = 0; lane < totals.length; lane++) {
        lowest = offsets[lane] == Candidates.EXCLUDED ? lowest : Math.min(lowest, totals[lane]);
      }
      for (int lane = 0; lane < totals.length; lane++) {
        costs[lane] = clamp(totals[lane] - lowest);
      }
      mashingCost = clamp(mashingTotal - lowest);
      bestLane = Vectors.argMinOfSum(costs, offsets);
    }
  }

  boolean isMashing() {
    int bar = mashingCost + MASHING_PRIOR;
    return bar < costs[bestLane] && bar < Vectors.min(costs);
  }

  /** Whether the best language knows about as many of the words as it should. */
  boolean fits() {
    return wordTotal < WORDS_TO_JUDGE_FIT
        || Scripts.isUnspaced(model.script())
        || (double) gainTotal
            >= RELIABLE_FIT * (double) typicalGainTotal
                - GAIN_SPREAD * Math.sqrt((double) wordTotal);
  }

  boolean isNamedByScript() {
    return namedByScript;
  }

  int calibrationBin() {
    return Calibration.bin(quick, wordTotal);
  }

  /** The best lane's probability, given that the text is in this script. */
  double probability(int[] offsets, boolean hasOutsiders, int temperature) {
    int best = costs[bestLane] + offsets[bestLane];
    double odds = Odds.sum(costs, offsets, best, temperature, scratch);
    odds += Odds.of(mashingCost + MASHING_PRIOR - costs[bestLane], temperature);
    if (hasOutsiders) {
      int handicap = OUTSIDER_PRIOR * temperature / 100;
      odds += Odds.of(Vectors.min(costs) + handicap - costs[bestLane], temperature);
    }
    return 1 / odds;
  }

  /** Moves the last stretch's costs into the totals, which a long text cannot overflow. */
  private void carryOver() {
    if (!carried) {
      carried = true;
      Arrays.fill(totals, 0);
      mashingTotal = 0;
    }
    int cap = costs[bestLane] + stretchLetters * MAX_LOSS_PER_LETTER;
    for (int lane = 0; lane < totals.length; lane++) {
      totals[lane] += Math.min(cap, costs[lane]);
    }
    // Where mashing was not scored, it counts as a language that lists none of the words.
    mashingTotal += mashingCost < MAX_COST ? mashingCost : quickStretch ? 0 : MAX_COST;
  }

  private static int clamp(long cost) {
    return (int) Math.max(-MAX_COST, Math.min(MAX_COST, cost));
  }
}
