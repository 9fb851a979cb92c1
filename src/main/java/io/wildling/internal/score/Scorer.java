package io.wildling.internal.score;

import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.text.Words;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Scores one text at a time in fixed buffers, and holds the answer until the next. Each script's
 * languages compete on that script's words; the scripts compete on their {@link Evidence}.
 */
public final class Scorer {
  /** A script this far behind another is not worth the trigrams. */
  private static final int HOPELESS = 16 * Costs.PER_NAT;

  private static final int SCRIPT_TEMPERATURE = 150;

  /** A language, by its place in the model, and its probability. */
  public record Ranked(int language, double probability) {}

  private final Model model;
  private final Tokenizer tokenizer = new Tokenizer();
  private final WordBatch batch = new WordBatch();
  private final @Nullable ScriptTally[] tallies = new ScriptTally[Scripts.LIMIT];

  /** The scripts met so far, and for each script number what is known of it. */
  private final int[] scripts = new int[Scripts.LIMIT];

  private final boolean[] met = new boolean[Scripts.LIMIT];
  private final int[] stretchWords = new int[Scripts.LIMIT];
  private final int[] stretchLetters = new int[Scripts.LIMIT];
  private final long[] evidence = new long[Scripts.LIMIT];
  private final double[] bestProbabilities = new double[Scripts.LIMIT];
  private int scriptCount;
  private @Nullable ScriptTally winner;

  public Scorer(Model model) {
    this.model = model;
    for (ScriptModel script : model.scripts()) {
      tallies[script.script()] = new ScriptTally(script);
    }
  }

  public void score(CharSequence text, Candidates candidates) {
    tokenizer.open(text);
    scoreOpenText(candidates);
  }

  public void score(Reader text, Candidates candidates) {
    tokenizer.open(text);
    scoreOpenText(candidates);
  }

  /** The best language's place in the model, or -1 if the text has none. */
  public int language() {
    return winner == null ? -1 : winner.model.lanes().languages()[winner.bestLane];
  }

  public double confidence() {
    return winner == null ? 0 : bestProbabilities[winner.model.script()];
  }

  /** Whether the text looks like the best language at all, rather than just least unlike it. */
  public boolean fits() {
    return winner != null && winner.fits();
  }

  /** The candidates of the text's scripts, most probable first. */
  public List<Ranked> ranking(Candidates candidates) {
    List<Ranked> all = new ArrayList<>();
    for (int i = 0; i < scriptCount && winner != null; i++) {
      ScriptTally tally = tallies[scripts[i]];
      int[] offsets = candidates.offsets(scripts[i]);
      if (tally != null && offsets != null && bestProbabilities[scripts[i]] > 0) {
        addLanes(tally, offsets, all);
      }
    }
    all.sort(Comparator.comparingDouble(Ranked::probability).reversed());
    // A language that is written in two of the text's scripts counts by the better one.
    Map<Integer, Ranked> byLanguage = new LinkedHashMap<>();
    all.forEach(ranked -> byLanguage.putIfAbsent(ranked.language(), ranked));
    return List.copyOf(byLanguage.values());
  }

  /** The calibration bin of the answer, or -1 if no temperature bears on it. */
  public int calibrationBin() {
    return winner == null || winner.isNamedByScript() ? -1 : winner.calibrationBin();
  }

  /** The best language's probability within its script, had the temperature been this. */
  public double confidenceAt(int temperature, Candidates candidates) {
    int[] offsets = winner == null ? null : candidates.offsets(winner.model.script());
    return winner == null || offsets == null ? 0 : winner.probability(offsets, false, temperature);
  }

  private void scoreOpenText(Candidates candidates) {
    while (scriptCount > 0) {
      met[scripts[--scriptCount]] = false;
    }
    while (tokenizer.next()) {
      countScripts(tokenizer.words());
      scoreStretch(tokenizer.words(), candidates);
    }
    decide(candidates);
  }

  private void countScripts(Words words) {
    for (int word = 0, end; word < words.count(); word = end) {
      int script = words.script(word);
      for (end = word + 1; end < words.count() && words.script(end) == script; ) {
        end++;
      }
      if (!met[script]) {
        meet(script);
      }
      stretchWords[script] += end - word;
      stretchLetters[script] += words.start(end) - words.start(word);
      for (int i = word; i < end && script != Scripts.LATIN; i++) {
        evidence[script] += Evidence.ofWord(script, words.end(i) - words.start(i));
      }
    }
  }

  private void meet(int script) {
    met[script] = true;
    scripts[scriptCount++] = script;
    evidence[script] = 0;
    ScriptTally tally = tallies[script];
    if (tally != null) {
      tally.reset();
    }
  }

  private void scoreStretch(Words words, Candidates candidates) {
    for (int i = 0; i < scriptCount; i++) {
      int script = scripts[i];
      int wordCount = stretchWords[script];
      int letterCount = stretchLetters[script];
      stretchLetters[script] = 0;
      stretchWords[script] = 0;
      ScriptTally tally = wordCount == 0 ? null : tallies[script];
      if (tally != null) {
        tally.begin(wordCount, letterCount);
      }
      boolean alone = scriptCount == 1 && tokenizer.isWholeText();
      if (script == Scripts.LATIN && !alone) {
        int gain =
            tally != null && Evidence.dependsOnGain(wordCount) ? tally.bestGain(words, batch) : 0;
        evidence[script] += Evidence.ofLatin(wordCount, gain);
      }
      int[] offsets = candidates.offsets(script);
      if (tally != null && offsets != null) {
        boolean hopeless =
            tokenizer.isWholeText() && evidence[script] + HOPELESS < strongestEvidence();
        tally.score(words, batch, offsets, hopeless);
      }
    }
  }

  private long strongestEvidence() {
    long strongest = 0;
    for (int i = 0; i < scriptCount; i++) {
      strongest = Math.max(strongest, evidence[scripts[i]]);
    }
    return strongest;
  }

  private void decide(Candidates candidates) {
    winner = null;
    long strongest = strongestEvidence();
    double allOdds = 0;
    for (int i = 0; i < scriptCount; i++) {
      allOdds += scriptOdds(scripts[i], strongest);
    }
    boolean mainScriptHasLanguage = false;
    for (int i = 0; i < scriptCount; i++) {
      int script = scripts[i];
      bestProbabilities[script] = 0;
      ScriptTally tally = tallies[script];
      int[] offsets = candidates.offsets(script);
      if (tally == null || offsets == null) {
        continue;
      }
      tally.conclude(offsets);
      if (tally.isMashing()) {
        continue;
      }
      mainScriptHasLanguage |= evidence[script] == strongest;
      bestProbabilities[script] =
          model.calibration().ceiling()
              * (scriptOdds(script, strongest) / allOdds)
              * tally.probability(offsets, candidates.hasOutsiders(script), temperature(tally));
      if (winner == null || bestProbabilities[script] > confidence()) {
        winner = tally;
      }
    }
    winner = mainScriptHasLanguage ? winner : null;
  }

  private double scriptOdds(int script, long strongest) {
    return Odds.of((int) Math.min(1 << 20, strongest - evidence[script]), SCRIPT_TEMPERATURE);
  }

  private int temperature(ScriptTally tally) {
    return model.calibration().temperature(tally.calibrationBin());
  }

  private void addLanes(ScriptTally tally, int[] offsets, List<Ranked> all) {
    double top = bestProbabilities[tally.model.script()];
    int best = tally.costs[tally.bestLane] + offsets[tally.bestLane];
    double perCost = 100.0 / Costs.PER_NAT / temperature(tally);
    for (int lane = 0; lane < offsets.length; lane++) {
      if (offsets[lane] != Candidates.EXCLUDED) {
        double odds = StrictMath.exp((best - tally.costs[lane] - offsets[lane]) * perCost);
        all.add(new Ranked(tally.model.lanes().languages()[lane], top * odds));
      }
    }
  }
}
