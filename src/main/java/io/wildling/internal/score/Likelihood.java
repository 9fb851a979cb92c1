package io.wildling.internal.score;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.Speller;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.text.Words;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** How improbable a text's words are in their likeliest languages, to compare its decodings. */
public final class Likelihood {
  private final Candidates candidates;
  private final Tokenizer tokenizer;
  private final Speller speller = new Speller();
  private final Probe probe = new Probe(1);

  public Likelihood(Model model) {
    candidates = new Candidates(model, Options.DEFAULT, Tuning.DEFAULT);
    tokenizer = new Tokenizer(model.tokenizer());
  }

  /** The caller prices each script, and each letter that the model can neither list nor spell. */
  public double nats(String text, double perScript, double perLetter) {
    Map<Integer, long[]> sums = new TreeMap<>();
    double nats = 0;
    for (tokenizer.open(text); tokenizer.next(); ) {
      Words words = tokenizer.words();
      for (int word = 0; word < words.count(); word++) {
        Candidates.InScript set = candidates.in(words.script(word));
        int[] priors = set == null ? new int[1] : set.model().languages().priors();
        long[] sum =
            sums.computeIfAbsent(
                words.script(word), script -> Arrays.stream(priors).asLongStream().toArray());
        probe.clear();
        probe.add(words.start(word), words.end(word));
        int unknown = -Nats.of(perLetter * (words.end(word) - words.start(word) + 1));
        if (set != null) {
          set.model().words().find(words.letters(), probe);
        }
        int[] spelled =
            set != null && set.model().hasGrams()
                ? speller.spell(set.model(), words.letters(), words.start(word), words.end(word))
                : null;
        for (int i = 0; i < sum.length; i++) {
          int posting = set == null ? -1 : set.model().words().posting(probe, 0, i);
          sum[i] +=
              posting >= 0
                  ? Postings.logProbability(posting)
                  : spelled == null ? unknown : spelled[i];
        }
      }
    }
    for (long[] sum : sums.values()) {
      nats += perScript - (double) Arrays.stream(sum).max().orElse(0) / Nats.ONE;
    }
    return nats;
  }
}
