package io.wildling.internal.score;

import io.wildling.internal.model.Model;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.text.Words;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a text changes language: the best path through its words (Viterbi), where a change
 * has a price, lower at the end of a sentence.
 */
public final class Segmenter {
  private static final String STOPS = ".!?\n\r。！？؟۔।॥።։\"“”«»:";

  /** Where a segment starts, and the one before it. Paths share their beginnings. */
  private record Cut(int start, @Nullable Cut previous) {}

  /** The best path that ends in each candidate of one script. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Paths(int[] starts, long[] scores, Cut[] cuts) {}

  private final Candidates candidates;
  private final Scores scores = new Scores(Tuning.DEFAULT);
  private final Bag bag = new Bag(Tuning.DEFAULT);
  private final Map<Integer, Paths> byScript = new TreeMap<>();
  private final int[] gains = new int[Postings.MAX_LANGUAGES];
  private final Cut beginning = new Cut(0, null);
  private Cut bestCut = beginning;
  private long bestScore;

  /** The score of a language whose script has not yet appeared, and has borrowed all so far. */
  private long borrowedScore;

  private Segmenter(Candidates candidates) {
    this.candidates = candidates;
  }

  /** The start of each segment, from 0, in a text that {@link Scorer#clean} gave. */
  public static List<Integer> starts(
      String text, Model model, Candidates candidates, Parameter change) {
    Segmenter segmenter = new Segmenter(candidates);
    Tokenizer tokenizer = new Tokenizer(model.tokenizer());
    int previousEnd = 0;
    for (tokenizer.open(text); tokenizer.next(); ) {
      Words words = tokenizer.words();
      for (int word = 0; word < words.count(); word++) {
        int start = (int) words.sourceStart(word);
        int price = Nats.of(change.value) / (hasStop(text, previousEnd, start) ? 2 : 1);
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
    Bag bag = new Bag(Tuning.DEFAULT);
    double size = 0;
    for (tokenizer.open(text); tokenizer.next(); ) {
      for (int word = 0; word < tokenizer.words().count(); word++) {
        bag.fill(tokenizer.words(), word, word + 1, tokenizer.words().script(word));
        size += bag.size;
      }
    }
    return size;
  }

  private void step(Words words, int word, int cutPoint, int price) {
    int script = words.script(word);
    byScript.computeIfAbsent(script, this::newPaths);
    bag.fill(words, word, word + 1, script);
    findGains(words, word);
    // A language of another script borrows the word for a nat a letter.
    int borrowing = Nats.of(bag.size);
    borrowedScore -= borrowing;
    Cut change = new Cut(cutPoint, bestCut);
    long changed = bestScore - price;
    bestScore = Long.MIN_VALUE;
    for (Map.Entry<Integer, Paths> entry : byScript.entrySet()) {
      Paths paths = entry.getValue();
      for (int i = 0; i < paths.scores.length; i++) {
        if (changed + paths.starts[i] > paths.scores[i]) {
          paths.scores[i] = changed + paths.starts[i];
          paths.cuts[i] = change;
        }
        paths.scores[i] += entry.getKey() == script ? gains[i] : -borrowing;
        if (paths.scores[i] > bestScore) {
          bestScore = paths.scores[i];
          bestCut = paths.cuts[i];
        }
      }
    }
  }

  /** What the word adds to each candidate's score, less what it adds to its likeliest one's. */
  private void findGains(Words words, int word) {
    Candidates.InScript set = candidates.in(words.script(word));
    gains[0] = 0;
    if (set == null) {
      return;
    }
    bag.lookUp(words, set.model().words());
    scores.clear(set, Tuning.DEFAULT.nats(Parameter.SPAN_WORD_EVIDENCE));
    if (!scores.addListed(set, bag.probe, 0, Bag.FULL)) {
      scores.addSpelled(set, words.letters(), words.start(word), words.end(word), Bag.FULL);
    }
    scores.total(set);
    int best = set.best(scores.totals);
    for (int n = 0; n < set.indexes().length; n++) {
      int i = set.indexes()[n];
      gains[n] = scores.totals[i] - set.starts()[i] - (scores.totals[best] - set.starts()[best]);
    }
  }

  private Paths newPaths(int script) {
    Candidates.InScript set = candidates.in(script);
    int[] starts =
        set == null ? new int[1] : Arrays.stream(set.indexes()).map(i -> set.starts()[i]).toArray();
    // A caller's weight says which language it is, not that there is a change.
    int top = Arrays.stream(starts).max().orElse(0);
    Arrays.setAll(starts, i -> starts[i] - top);
    Cut[] cuts = new Cut[starts.length];
    Arrays.fill(cuts, beginning);
    return new Paths(
        starts, Arrays.stream(starts).mapToLong(s -> borrowedScore + s).toArray(), cuts);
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
