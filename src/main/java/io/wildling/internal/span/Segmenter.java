package io.wildling.internal.span;

import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.candidates.Candidates;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.score.Bag;
import io.wildling.internal.score.SentenceScorer;
import io.wildling.internal.score.SentenceScores;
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
  /** Besides the end of a sentence, a quotation is a likely place for a change. */
  private static final String QUOTING = "\"“”«»:";

  /** A change there costs this share of its price. */
  private static final double DISCOUNT_AT_STOP = 0.5;

  /** What a language pays to borrow a word of another script, in nats for each letter. */
  private static final double BORROWED_LETTER = 1;

  /** Where a segment starts, and the one before it. Paths share their beginnings. */
  private record Cut(int start, @Nullable Cut previous) {}

  /** The best path that ends in each candidate of one script. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Paths(int[] starts, long[] scores, Cut[] cuts) {}

  private final Candidates candidates;
  private final Words words;
  private final Bag bag;
  private final SentenceScorer scorer;
  private final Map<Integer, Paths> byScript = new TreeMap<>();
  private final int[] gains = new int[Postings.MAX_LANGUAGES];
  private final Cut beginning = new Cut(0, null);
  private Cut bestCut = beginning;
  private long bestScore;

  /** The score of a language whose script has not yet appeared, and has borrowed all so far. */
  private long borrowedScore;

  private Segmenter(Model model, Words words, Candidates candidates, Tuning tuning) {
    this.words = words;
    this.candidates = candidates;
    bag = new Bag(words, tuning);
    scorer =
        new SentenceScorer(
            model, tuning.with(Parameter.RARE_EVIDENCE, tuning.get(Parameter.SPAN_WORD_EVIDENCE)));
  }

  /**
   * The start of each segment, from 0, in a text whose noise and code are blanked.
   *
   * @param changePrice what a change of language costs, in nats
   */
  public static List<Integer> starts(
      String text, Model model, Candidates candidates, double changePrice) {
    Tokenizer tokenizer = new Tokenizer(model.tokenizer());
    Words words = tokenizer.words();
    Segmenter segmenter = new Segmenter(model, words, candidates, Tuning.DEFAULT);
    int previousEnd = 0;
    for (tokenizer.open(text); tokenizer.next(); ) {
      for (int word = 0; word < words.count(); word++) {
        int start = (int) words.sourceStart(word);
        int price =
            Nats.of(changePrice * (hasStop(text, previousEnd, start) ? DISCOUNT_AT_STOP : 1));
        segmenter.step(word, cutPoint(text, previousEnd, start), price);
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
    Bag bag = new Bag(tokenizer.words(), Tuning.DEFAULT);
    double size = 0;
    for (tokenizer.open(text); tokenizer.next(); ) {
      for (int word = 0; word < tokenizer.words().count(); word++) {
        size += bag.fillWithWord(word).size();
      }
    }
    return size;
  }

  /** Extends every path by one word, before which it may change from the best path. */
  private void step(int word, int cutPoint, int price) {
    int script = words.script(word);
    byScript.computeIfAbsent(script, this::newPaths);
    int[] wordScores = scoreWord(bag.fillWithWord(word));
    int borrowing = Nats.of(BORROWED_LETTER * bag.size());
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
        paths.scores[i] += entry.getKey() == script ? wordScores[i] : -borrowing;
        if (paths.scores[i] > bestScore) {
          bestScore = paths.scores[i];
          bestCut = paths.cuts[i];
        }
      }
    }
  }

  /** What the word adds to each candidate's score, less what it adds to its likeliest one's. */
  private int[] scoreWord(Bag word) {
    CandidateSet set = candidates.in(word.script());
    if (set == null) {
      gains[0] = 0;
      return gains;
    }
    SentenceScores scores = scorer.score(word, set);
    int best = scores.bestOf(set.candidates());
    int bestGain = scores.of(best) - set.starts()[best];
    for (int n = 0; n < set.candidates().length; n++) {
      int language = set.candidates()[n];
      gains[n] = scores.of(language) - set.starts()[language] - bestGain;
    }
    return gains;
  }

  private Paths newPaths(int script) {
    CandidateSet set = candidates.in(script);
    int[] starts =
        set == null
            ? new int[1]
            : Arrays.stream(set.candidates()).map(i -> set.starts()[i]).toArray();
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
      if (Words.isStop(text.charAt(i)) || QUOTING.indexOf(text.charAt(i)) >= 0) {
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
