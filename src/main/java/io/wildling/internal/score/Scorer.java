package io.wildling.internal.score;

import io.wildling.internal.model.Model;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Repair;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.text.Words;
import java.io.Reader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Scores one text at a time in fixed buffers, and holds the answer until the next.
 *
 * <pre>
 * text → chunks → the best reading → its prose → sentences → {@link Judge} → {@link Votes}
 * </pre>
 */
public final class Scorer {
  private static final List<Repair> REPAIRS = List.of(Repair.values());

  /** Code votes only where there is no prose at all, and then with even odds at best. */
  private static final double CODE_WEIGHT = 1e-9;

  private static final double CODE_BELIEF = 0.5;

  private final Tokenizer tokenizer;
  private final Prose prose = new Prose();
  private final ChunkScorer chunks;
  private final Votes text;
  private final Votes chunk;
  private final double[] probabilities;
  private final double sure;

  private Candidates candidates;
  private boolean ranked;
  private boolean hasProse;
  private boolean isShort;

  public Scorer(Model model, Candidates candidates, Tuning tuning) {
    this.candidates = candidates;
    tokenizer = new Tokenizer(model.tokenizer());
    chunks = new ChunkScorer(model, tokenizer.words(), tuning);
    text = new Votes(model.languages().size(), tuning);
    chunk = new Votes(model.languages().size(), tuning);
    probabilities = new double[model.languages().size()];
    sure = tuning.get(Parameter.UNDAMAGED_CLARITY);
  }

  /** Sets the candidates for the next texts, and whether {@link #probabilities} are wanted. */
  public Scorer use(Candidates newCandidates, boolean rankAll) {
    if (candidates != newCandidates) {
      // Storing a reference marks a card of the collector's, which threads would fight over.
      candidates = newCandidates;
    }
    ranked = rankAll;
    return this;
  }

  public void score(CharSequence input) {
    tokenizer.open(input);
    scoreOpenText();
  }

  public void score(Reader input) {
    tokenizer.open(input);
    scoreOpenText();
  }

  private void scoreOpenText() {
    text.clear(ranked);
    while (tokenizer.advance()) {
      readBest();
      isShort = tokenizer.isWholeText();
      if (!isShort) {
        text.addAll(chunk, hasProse ? 1 : CODE_WEIGHT);
      }
    }
    result().count(candidates);
  }

  private Votes result() {
    return isShort ? chunk : text;
  }

  /**
   * Leaves the chunk's most convincing reading in the tokenizer, and its votes in {@link #chunk}.
   */
  private void readBest() {
    double bestClarity = read(null);
    int suspects = bestClarity < sure ? tokenizer.suspectedRepairs() : 0;
    Repair best = null;
    Repair last = null;
    for (; suspects != 0; suspects &= suspects - 1) {
      last = REPAIRS.get(Integer.numberOfTrailingZeros(suspects));
      double clarity = read(last);
      best = clarity > bestClarity ? last : best;
      bestClarity = Math.max(bestClarity, clarity);
    }
    if (best != last) {
      read(best);
    }
  }

  /** Scores the prose of the chunk, as it is or repaired, and returns how clear it is. */
  private double read(@Nullable Repair repair) {
    tokenizer.read(repair);
    Words words = tokenizer.words();
    int letters = words.start(words.count());
    hasProse = prose.keepIn(words, candidates);
    chunk.startAfter(text, hasProse ? 1 : CODE_BELIEF);
    // What was dropped as code may be damage.
    chunk.note(letters - words.start(words.count()), 0);
    chunks.vote(candidates, chunk);
    return chunk.clarity();
  }

  /** The text as it is scored: as long as before, but repaired, and with noise and code blanked. */
  public String clean(CharSequence input) {
    StringBuilder clean = new StringBuilder(input.length());
    text.clear(false);
    for (tokenizer.open(input); tokenizer.advance(); ) {
      readBest();
      clean.append(tokenizer.words().source());
    }
    return clean.toString();
  }

  /** The best language's place in the model, or -1 if the text has none. */
  public int language() {
    return result().winner;
  }

  public double confidence() {
    return result().confidence;
  }

  /** By place, and negative for all but the candidates of the text's scripts. Reused. */
  public double[] probabilities() {
    result().probabilities(candidates, probabilities);
    return probabilities;
  }
}
