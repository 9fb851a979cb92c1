package io.wildling.internal.score;

import io.wildling.internal.model.Model;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.text.Signs;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.text.Words;

/**
 * Settles a stretch of a long text from a sample of its words, if they are clearly in one language.
 * The rest of that stretch is never read.
 */
final class Skimmer {
  /** The characters from one run of the sample to the next, at the first try and the second. */
  private static final int SPARSE = 350;

  private static final int DENSE = 130;

  private final Tokenizer tokenizer;
  private final SentenceScorer sentences;
  private final Tuning tuning;
  private final boolean[] foreign = new boolean[Piece.MAX_WORDS];

  /** Without common words, which small models lack, a mixed sample cannot be told. */
  private final boolean hasCommonWords;

  Skimmer(Model model, Tokenizer tokenizer, SentenceScorer sentences, Tuning tuning) {
    boolean any = false;
    for (ScriptModel script : model.scripts()) {
      any |= !script.common().isEmpty();
    }
    hasCommonWords = any;
    this.tokenizer = tokenizer;
    this.sentences = sentences;
    this.tuning = tuning;
  }

  /**
   * If true, {@code stretch} has the votes of the current stretch. {@code before} has those of the
   * text before it.
   */
  boolean settles(Candidates candidates, boolean ranked, Ballot before, Ballot stretch) {
    if (!hasCommonWords) {
      return false;
    }
    int expected = before.unanimous(tuning.get(Knob.SKIM_PURITY));
    if ((before.sentences == 0 || expected >= 0)
        && isInOneLanguage(SPARSE, candidates, ranked, stretch)
        && stretch.confidence
            >= tuning.get(
                stretch.winner == expected ? Knob.SKIM_AGREEMENT : Knob.SKIM_CONFIDENCE)) {
      return true;
    }
    // Doubt between close languages stays however much is read. A poor fit may be damage.
    return isInOneLanguage(DENSE, candidates, ranked, stretch)
        && stretch.winnerIsKnown() >= tuning.get(Knob.SKIM_FIT);
  }

  private boolean isInOneLanguage(
      int spacing, Candidates candidates, boolean ranked, Ballot stretch) {
    double scale = tokenizer.skim(spacing);
    Words words = tokenizer.words();
    if (scale == 0 || words.count() > Piece.MAX_WORDS || Signs.areMany(words)) {
      return false;
    }
    double share = keepMainScript(words);
    stretch.clear(ranked);
    double purity = sentences.voteOnSample(words, candidates, stretch);
    stretch.count(candidates);
    stretch.scale(scale, 1);
    return stretch.winner >= 0
        && !stretch.hasRival
        && purity * share * share >= tuning.get(Knob.SKIM_PURITY);
  }

  /** Keeps the words in the script that most have, if one does, and returns their share. */
  private double keepMainScript(Words words) {
    int count = words.count();
    int script = 0;
    for (int word = 0, lead = 0; word < count; word++) {
      script = lead == 0 ? words.script(word) : script;
      lead += words.script(word) == script ? 1 : -1;
    }
    int dropped = 0;
    for (int word = 0; word < count; word++) {
      foreign[word] = words.script(word) != script;
      dropped += foreign[word] ? 1 : 0;
    }
    if (dropped > 0) {
      words.drop(foreign);
    }
    return 1 - (double) dropped / count;
  }
}
