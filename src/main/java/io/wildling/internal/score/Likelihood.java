package io.wildling.internal.score;

import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Model;
import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.text.Words;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a text's words cost in their likeliest languages, to compare readings of the same bytes. */
public final class Likelihood {
  /** In a script that has no tables: a Hangul syllable, or a letter. */
  private static final double SYLLABLE_NATS = 8;

  private static final double LETTER_NATS = 4.5;

  /** What each further script costs. */
  private static final double SCRIPT_NATS = 8;

  private final Candidates candidates;
  private final Tokenizer tokenizer;
  private final ScriptScorer scorer;

  public Likelihood(Model model) {
    Tuning tuning = Tuning.FITTED.with(Knob.PHRASE_SPELLING, 0).with(Knob.SENTENCE_SPELLING, 0);
    candidates = Candidates.all(model, tuning);
    tokenizer = new Tokenizer(model.tokenizer());
    scorer = new ScriptScorer(model.calibration(), tuning);
  }

  public double nats(String text) {
    Map<Field, long[]> totals = new LinkedHashMap<>();
    double nats = 0;
    for (tokenizer.open(text); tokenizer.next(); ) {
      Words words = tokenizer.words();
      for (int word = 0; word < words.count(); word++) {
        Field field = candidates.field(words.script(word));
        if (field == null || field.model.namesItsLanguage() || field.candidates.length == 0) {
          nats +=
              Scripts.isSyllabic(words.script(word))
                  ? SYLLABLE_NATS
                  : LETTER_NATS * (words.end(word) - words.start(word) + 1);
          continue;
        }
        long[] sums =
            totals.computeIfAbsent(
                field,
                key ->
                    Arrays.stream(key.candidates).mapToLong(lane -> key.offsets[lane]).toArray());
        scorer.priceAll(field, words, word, word + 1);
        for (int i = 0; i < sums.length; i++) {
          sums[i] += scorer.shortlist.costs[i] - field.offsets[field.candidates[i]];
        }
      }
    }
    for (long[] sums : totals.values()) {
      nats += SCRIPT_NATS + (double) Arrays.stream(sums).min().orElse(0) / Costs.FINE_PER_NAT;
    }
    return nats;
  }
}
