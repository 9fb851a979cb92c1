package io.wildling.internal.score;

import io.wildling.internal.model.Model;
import io.wildling.internal.model.Pass;
import io.wildling.internal.text.Repair;
import io.wildling.internal.text.Signs;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.text.Words;
import java.io.Reader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Scores one text at a time in fixed buffers, and holds the answer until the next.
 *
 * <pre>
 * text → stretches → the best reading of each → its prose → sentences → votes
 * </pre>
 *
 * {@link ScriptScorer} takes each sentence from there.
 */
public final class Scorer {
  /** How far text is believed to be in a language when all of it looks like code. */
  private static final double BELIEF_WITHOUT_PROSE = 0.2;

  /** And how much it counts beside stretches that have prose. */
  private static final double WEIGHT_WITHOUT_PROSE = 0.001;

  private static final List<Repair> REPAIRS = List.of(Repair.values());

  /** A language, by its place in the model, and its probability. */
  public record Ranked(int language, double probability) {}

  private final Tokenizer tokenizer;
  private final StretchScorer stretches;
  private final Skimmer skimmer;
  private final Prose prose;
  private final double repairBelow;
  private final Ballot whole;
  private final Ballot stretch;
  private boolean isShort;
  private Candidates candidates;
  private boolean ranked;

  public Scorer(Model model, Candidates candidates, Tuning tuning) {
    this.candidates = candidates;
    tokenizer = new Tokenizer(model.tokenizer());
    SentenceScorer sentences = new SentenceScorer(model, tuning);
    stretches = new StretchScorer(sentences, tuning);
    skimmer = new Skimmer(model, tokenizer, sentences, tuning);
    prose = new Prose(tuning);
    repairBelow = tuning.get(Knob.REPAIR_BELOW);
    whole = new Ballot(model);
    stretch = new Ballot(model);
  }

  /** Sets the candidates for the next texts, and whether their {@link #ranking} is wanted. */
  public Scorer use(Candidates newCandidates, boolean rankAll) {
    if (candidates != newCandidates) {
      // Storing a reference marks a card of the collector's, which threads would fight over.
      candidates = newCandidates;
    }
    ranked = rankAll;
    return this;
  }

  public void score(CharSequence text) {
    tokenizer.open(text);
    scoreOpenText();
  }

  public void score(Reader text) {
    tokenizer.open(text);
    scoreOpenText();
  }

  /** The text as it is scored: as long as before, but repaired, and with noise and code blanked. */
  public String clean(CharSequence text) {
    StringBuilder clean = new StringBuilder(text.length());
    for (tokenizer.open(text); tokenizer.advance(); ) {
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

  /** The pass that settled the last sentence. */
  public Pass pass() {
    return Pass.of(result().passIndex);
  }

  public int work() {
    return stretch.work;
  }

  /** The candidates of the text's scripts, most probable first. */
  public List<Ranked> ranking() {
    return result().ranking(candidates);
  }

  private void scoreOpenText() {
    whole.clear(ranked);
    while (tokenizer.advance()) {
      isShort = tokenizer.isWholeText();
      if (isShort) {
        readBest();
        return;
      }
      if (!skimmer.settles(candidates, ranked, whole, stretch)) {
        readBest();
      }
      whole.addAll(stretch);
    }
    whole.count(candidates);
  }

  private Ballot result() {
    return isShort ? stretch : whole;
  }

  /** Leaves the stretch's most convincing reading in the tokenizer, and its votes in the ballot. */
  private void readBest() {
    double bestConfidence = read(null);
    int suspects = bestConfidence < repairBelow ? tokenizer.suspectedRepairs() : 0;
    Repair best = null;
    Repair last = null;
    for (; suspects != 0; suspects &= suspects - 1) {
      last = REPAIRS.get(Integer.numberOfTrailingZeros(suspects));
      if (read(last) > bestConfidence) {
        bestConfidence = stretch.confidence;
        best = last;
      }
    }
    if (best != last) {
      read(best);
    }
  }

  /** Scores the prose of the stretch, as it is or repaired, and returns the confidence. */
  private double read(@Nullable Repair repair) {
    tokenizer.read(repair);
    Words words = tokenizer.words();
    boolean hasSigns = Signs.areMany(words);
    if (!hasSigns) {
      vote(words);
    }
    if (hasSigns || stretch.hasRival) {
      boolean hasProse = prose.keepIn(words, candidates);
      vote(words);
      if (!hasProse) {
        stretch.scale(WEIGHT_WITHOUT_PROSE, BELIEF_WITHOUT_PROSE);
      }
    }
    stretch.count(candidates);
    return stretch.confidence;
  }

  private void vote(Words words) {
    stretch.clear(ranked);
    stretches.vote(words, candidates, stretch);
  }
}
