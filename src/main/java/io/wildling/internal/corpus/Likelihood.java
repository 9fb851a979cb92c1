package io.wildling.internal.corpus;

import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.candidates.Candidates;
import io.wildling.internal.candidates.Options;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.PostingCursor;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.model.Speller;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.text.Words;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** How improbable a text's words are in their likeliest languages, to compare its decodings. */
final class Likelihood {
  private final Candidates candidates;
  private final Tokenizer tokenizer;
  private final Speller speller = new Speller();
  private final Probe probe = new Probe(1);
  private final PostingCursor postings = new PostingCursor();

  Likelihood(Model model) {
    candidates = new Candidates(model, Options.DEFAULT, Tuning.DEFAULT);
    tokenizer = new Tokenizer(model.tokenizer());
  }

  /** The caller prices each script, and each letter that the model can neither list nor spell. */
  double nats(String text, double perScript, double perLetter) {
    Map<Integer, long[]> sumsByScript = new TreeMap<>();
    Words words = tokenizer.words();
    for (tokenizer.open(text); tokenizer.next(); ) {
      for (int word = 0; word < words.count(); word++) {
        long[] sums = sumsByScript.computeIfAbsent(words.script(word), this::priors);
        int unknown = -Nats.of(perLetter * (words.end(word) - words.start(word) + 1));
        int[] logs = logProbabilities(word, unknown);
        Arrays.setAll(sums, language -> sums[language] + logs[language]);
      }
    }
    double nats = 0;
    for (long[] sums : sumsByScript.values()) {
      nats += perScript - (double) Arrays.stream(sums).max().orElse(0) / Nats.ONE;
    }
    return nats;
  }

  /** A script that the model lacks counts as one language. */
  private long[] priors(int script) {
    CandidateSet set = candidates.in(script);
    return set == null
        ? new long[1]
        : Arrays.stream(set.model().languages().priors()).asLongStream().toArray();
  }

  /** By language: the word's frequency where it is listed, and otherwise its spelling. */
  private int[] logProbabilities(int word, int unknown) {
    Words words = tokenizer.words();
    CandidateSet set = candidates.in(words.script(word));
    if (set == null) {
      return new int[] {unknown};
    }
    ScriptModel model = set.model();
    int[] logs;
    if (model.hasGrams()) {
      logs = speller.spell(model, words.letters(), words.start(word), words.end(word));
    } else {
      logs = new int[set.size()];
      Arrays.fill(logs, unknown);
    }
    probe.clear();
    probe.add(words.start(word), words.end(word));
    model.words().find(words.letters(), probe);
    for (boolean more = postings.open(model.words(), probe, 0); more; more = postings.next()) {
      logs[postings.language()] = postings.logProbability();
    }
    return logs;
  }
}
