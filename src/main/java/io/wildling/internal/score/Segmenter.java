package io.wildling.internal.score;

import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a text changes language: the cheapest path through its words (Viterbi), where a
 * change has a price, lower at the end of a sentence.
 */
public final class Segmenter {
  private static final int CHANGE = Costs.ofNats(32);
  private static final int CHANGE_AT_STOP = Costs.ofNats(14);

  /** Lower than in detection, so that a name or two does not pay for a change. */
  private static final int MAX_WORD_LOSS = Costs.ofNats(7);

  private static final int BORROWED_LATIN = Costs.ofNats(4);
  private static final String STOPS = ".!?\n\r。！？؟۔।॥።։\"“”«»:";

  /** Where a segment starts, and the one before it. Paths share their beginnings. */
  private record Cut(int start, @Nullable Cut previous) {}

  /** The cheapest path that ends in each language of one script. */
  private static final class Paths {
    final int script;
    final @Nullable ScriptModel model;
    final int[] offsets;
    final long[] costs;
    final Cut[] cuts;

    Paths(int script, @Nullable ScriptModel model, int[] offsets, long cost, Cut cut) {
      this.script = script;
      this.model = model;
      this.offsets = offsets;
      this.costs = Arrays.stream(offsets).mapToLong(offset -> cost + offset).toArray();
      this.cuts = new Cut[offsets.length];
      Arrays.fill(cuts, cut);
    }
  }

  private final Model model;
  private final Candidates candidates;
  private final WordBatch batch = new WordBatch();
  private final List<Paths> allPaths = new ArrayList<>();
  private final Cut beginning = new Cut(0, null);
  private Cut bestCut = beginning;
  private long bestCost;

  /** What the words so far would cost a language whose script has not yet appeared. */
  private long borrowedCost;

  private Segmenter(Model model, Candidates candidates) {
    this.model = model;
    this.candidates = candidates;
  }

  /** The start of each segment, from 0. */
  public static List<Integer> starts(CharSequence text, Model model, Candidates candidates) {
    Segmenter segmenter = new Segmenter(model, candidates);
    Tokenizer tokenizer = new Tokenizer();
    int previousEnd = 0;
    for (tokenizer.open(text); tokenizer.next(); ) {
      Words words = tokenizer.words();
      for (int word = 0; word < words.count(); word++) {
        int start = (int) words.sourceStart(word);
        int price = hasStop(text, previousEnd, start) ? CHANGE_AT_STOP : CHANGE;
        segmenter.step(words, word, cutPoint(text, previousEnd, start), price);
        previousEnd = (int) words.sourceEnd(word);
      }
    }
    Deque<Integer> starts = new ArrayDeque<>();
    for (Cut cut = segmenter.bestCut; cut != null; cut = cut.previous()) {
      starts.push(cut.start());
    }
    return starts.stream().distinct().toList();
  }

  private void step(Words words, int word, int cutPoint, int price) {
    int script = words.script(word);
    Paths own = pathsOf(script);
    int lowest = 0;
    int[] wordCosts = {0};
    if (own.model != null && own.costs.length > 1) {
      batch.select(script, words, word, word + 1);
      wordCosts = batch.costs(own.model, words.letters(), 0);
      lowest = wordCosts[Vectors.argMinOfSum(wordCosts, own.offsets)];
    }
    int borrowing =
        script == Scripts.LATIN
            ? BORROWED_LATIN
            : Evidence.ofWord(script, words.end(word) - words.start(word)) * 3 / 2;
    borrowedCost += borrowing;
    Cut change = new Cut(cutPoint, bestCut);
    long changeCost = bestCost + price;
    bestCost = Long.MAX_VALUE;
    for (Paths paths : allPaths) {
      for (int lane = 0; lane < paths.costs.length; lane++) {
        if (changeCost + paths.offsets[lane] < paths.costs[lane]) {
          paths.costs[lane] = changeCost + paths.offsets[lane];
          paths.cuts[lane] = change;
        }
        paths.costs[lane] +=
            paths == own
                ? Math.max(0, Math.min(MAX_WORD_LOSS, wordCosts[lane] - lowest))
                : borrowing;
        if (paths.costs[lane] < bestCost) {
          bestCost = paths.costs[lane];
          bestCut = paths.cuts[lane];
        }
      }
    }
  }

  private Paths pathsOf(int script) {
    for (Paths paths : allPaths) {
      if (paths.script == script) {
        return paths;
      }
    }
    int[] offsets = candidates.offsets(script);
    ScriptModel scriptModel =
        model.scripts().stream().filter(s -> s.script() == script).findFirst().orElse(null);
    Paths paths =
        new Paths(
            script, scriptModel, offsets == null ? new int[1] : offsets, borrowedCost, beginning);
    allPaths.add(paths);
    return paths;
  }

  private static boolean hasStop(CharSequence text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (STOPS.indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** After the last space between two words, so that an opening quote goes with what it opens. */
  private static int cutPoint(CharSequence text, int previousEnd, int start) {
    for (int i = start; i > previousEnd && previousEnd > 0; i--) {
      if (Character.isWhitespace(text.charAt(i - 1))) {
        return i;
      }
    }
    return previousEnd == 0 ? 0 : start;
  }
}
