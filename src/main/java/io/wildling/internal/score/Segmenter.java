package io.wildling.internal.score;

import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Postings;
import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a text changes language: the cheapest path through its words (Viterbi), where a
 * change has a price, lower at the end of a sentence.
 */
public final class Segmenter {
  /**
   * The prices of a change, inside a sentence and at its end, and the most that a word can cost.
   */
  public enum Grain {
    /** A name or a stray word does not pay for a change. */
    SENTENCES(32, 14, 7),
    WORDS(1.5, 1, 7);

    private final int change;
    private final int changeAtStop;
    private final int maxLoss;

    Grain(double change, double changeAtStop, double maxLoss) {
      this.change = Costs.fine(change);
      this.changeAtStop = Costs.fine(changeAtStop);
      this.maxLoss = Costs.fine(maxLoss);
    }
  }

  private static final int BORROWED_LATIN = Costs.fine(4);
  private static final String STOPS = ".!?\n\r。！？؟۔।॥።։\"“”«»:";

  /** Where a segment starts, and the one before it. Paths share their beginnings. */
  private record Cut(int start, @Nullable Cut previous) {}

  /** The cheapest path that ends in each candidate of one script. */
  private static final class Paths {
    final int script;
    final int[] offsets;
    final long[] costs;
    final Cut[] cuts;

    Paths(int script, int[] offsets, long cost, Cut cut) {
      this.script = script;
      this.offsets = offsets;
      this.costs = Arrays.stream(offsets).mapToLong(offset -> cost + offset).toArray();
      this.cuts = new Cut[offsets.length];
      Arrays.fill(cuts, cut);
    }
  }

  private final Candidates candidates;
  private final Grain grain;
  private final ScriptScorer scorer;
  private final List<Paths> allPaths = new ArrayList<>();
  private final int[] losses = new int[Postings.MAX_LANES];
  private final Cut beginning = new Cut(0, null);
  private Cut bestCut = beginning;
  private long bestCost;

  /** What the words so far would cost a language whose script has not yet appeared. */
  private long borrowedCost;

  private Segmenter(Model model, Candidates candidates, Grain grain) {
    this.candidates = candidates;
    this.grain = grain;
    // Every word is spelled: there are no others to lean on.
    scorer = new ScriptScorer(model.calibration(), Tuning.FITTED.with(Knob.PHRASE_SPELLING, 0));
  }

  /** The start of each segment, from 0, in a text that {@link Scorer#clean} gave. */
  public static List<Integer> starts(String text, Model model, Candidates candidates, Grain grain) {
    Segmenter segmenter = new Segmenter(model, candidates, grain);
    Tokenizer tokenizer = new Tokenizer(model.tokenizer());
    int previousEnd = 0;
    for (tokenizer.open(text); tokenizer.next(); ) {
      Words words = tokenizer.words();
      for (int word = 0; word < words.count(); word++) {
        int start = (int) words.sourceStart(word);
        int price = hasStop(text, previousEnd, start) ? grain.changeAtStop : grain.change;
        segmenter.step(words, word, cutPoint(text, previousEnd, start), price);
        previousEnd = (int) words.sourceEnd(word);
      }
    }
    Deque<Integer> starts = new ArrayDeque<>();
    for (Cut cut = segmenter.bestCut; cut != null; cut = cut.previous()) {
      starts.push(cut.start());
    }
    return starts.stream().distinct().collect(Collectors.toList());
  }

  /** How much text there is, in letters or their worth. */
  public static double size(CharSequence text) {
    Tokenizer tokenizer = new Tokenizer();
    double size = 0;
    for (tokenizer.open(text); tokenizer.next(); ) {
      size += SentenceScorer.size(tokenizer.words(), 0, tokenizer.words().count());
    }
    return size;
  }

  private void step(Words words, int word, int cutPoint, int price) {
    int script = words.script(word);
    Paths own = pathsOf(script);
    findLosses(words, word, own);
    int borrowing =
        script == Scripts.LATIN
            ? BORROWED_LATIN
            : Costs.fine(
                1.5
                    * SentenceScorer.borrowingCost(
                        Tuning.FITTED, script, words.end(word) - words.start(word)));
    borrowedCost += borrowing;
    Cut change = new Cut(cutPoint, bestCut);
    long changeCost = bestCost + price;
    bestCost = Long.MAX_VALUE;
    for (Paths paths : allPaths) {
      for (int i = 0; i < paths.costs.length; i++) {
        if (changeCost + paths.offsets[i] < paths.costs[i]) {
          paths.costs[i] = changeCost + paths.offsets[i];
          paths.cuts[i] = change;
        }
        paths.costs[i] += paths == own ? losses[i] : borrowing;
        if (paths.costs[i] < bestCost) {
          bestCost = paths.costs[i];
          bestCut = paths.cuts[i];
        }
      }
    }
  }

  /** How much more the word costs in each candidate than in its likeliest. */
  private void findLosses(Words words, int word, Paths own) {
    Field field = candidates.field(own.script);
    losses[0] = 0;
    if (field != null && own.costs.length > 1) {
      scorer.priceAll(field, words, word, word + 1);
      int lowest = scorer.shortlist.bestCost - field.offsets[scorer.shortlist.best];
      for (int i = 0; i < own.costs.length; i++) {
        losses[i] =
            Math.max(
                0, Math.min(grain.maxLoss, scorer.shortlist.costs[i] - own.offsets[i] - lowest));
      }
    }
  }

  private Paths pathsOf(int script) {
    for (Paths paths : allPaths) {
      if (paths.script == script) {
        return paths;
      }
    }
    Field field = candidates.field(script);
    int[] offsets =
        field == null || field.candidates.length == 0
            ? new int[1]
            : Arrays.stream(field.candidates).map(lane -> field.offsets[lane]).toArray();
    Paths paths = new Paths(script, offsets, borrowedCost, beginning);
    allPaths.add(paths);
    return paths;
  }

  private static boolean hasStop(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (STOPS.indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * After the last space between two words, so that an opening quote goes with what it opens; or
   * else before the markup between them.
   */
  private static int cutPoint(String text, int previousEnd, int start) {
    int cut = start;
    for (int i = start; i > previousEnd; i--) {
      if (Character.isWhitespace(text.charAt(i - 1)) && text.charAt(i) != Words.NOTHING) {
        return previousEnd == 0 ? 0 : i;
      }
      cut = text.charAt(i - 1) == Words.SKIPPED ? i - 1 : cut;
    }
    return previousEnd == 0 ? 0 : cut;
  }
}
