package io.wildling.internal.score;

import io.wildling.internal.model.Costs;
import io.wildling.internal.text.Words;

/** The knobs that differ between a phrase and a sentence, in the units that the loops use. */
final class Limits {

  final int postings;
  final int lead;
  final int gainPerWord;
  final int spellAbove;
  final int loss;
  final int rareWord;

  /** By a word's length: what it is guessed to cost where it is not listed. */
  final int[] guesses = new int[Words.MAX_LENGTH + 1];

  /** By a word's length: the weight above which it counts in the second pass. */
  final int[] floors = new int[Words.MAX_LENGTH + 1];

  Limits(Tuning tuning, boolean phrase) {

    postings = tuning.scaled(phrase ? Knob.PHRASE_POSTINGS : Knob.SENTENCE_POSTINGS, 1);
    lead = tuning.fine(phrase ? Knob.PHRASE_LEAD : Knob.SENTENCE_LEAD);
    gainPerWord = tuning.cost(phrase ? Knob.PHRASE_GAIN : Knob.SENTENCE_GAIN);
    spellAbove = tuning.cost(phrase ? Knob.PHRASE_SPELLING : Knob.SENTENCE_SPELLING);
    loss = tuning.cost(phrase ? Knob.PHRASE_LOSS : Knob.SENTENCE_LOSS);
    rareWord = phrase ? 0 : tuning.cost(Knob.RARE_WORD);
    int floor = tuning.cost(phrase ? Knob.PHRASE_FLOOR : Knob.SENTENCE_FLOOR);
    for (int length = 0; length < guesses.length; length++) {
      guesses[length] = tuning.cost(Knob.GUESS_BASE) + tuning.cost(Knob.GUESS_PER_LETTER) * length;
      floors[length] = (Costs.LIGHTEST_WORD - Math.min(floor, guesses[length])) / Costs.PER_WEIGHT;
    }
  }
}
