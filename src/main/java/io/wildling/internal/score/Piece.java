package io.wildling.internal.score;

import io.wildling.internal.io.Portable;
import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Words;

/** The distinct words that a sentence has in one script, looked up, and how much each counts. */
final class Piece {
  static final int MAX_WORDS = 96;

  private static final int SEEN_SLOTS = 1024;

  final Probe probe = new Probe(MAX_WORDS);

  /** In parts of {@link Costs#FULL_WORD}. */
  final int[] weights = new int[MAX_WORDS];

  int totalWeight;

  /** The number of words, repeats included. */
  int taken;

  char[] letters = {};
  private boolean isPhrase;

  /** Where a word that looks like this one was put. A stale entry fails the comparison. */
  private final byte[] seen = new byte[SEEN_SLOTS];

  private final int[] nextRepeats = new int[MAX_WORDS];
  private final Limits phrase;
  private final Limits sentence;
  private final int sentenceWords;

  private final int repeatWeight;

  Piece(Tuning tuning) {
    phrase = new Limits(tuning, true);
    sentence = new Limits(tuning, false);
    sentenceWords = tuning.scaled(Knob.SENTENCE_WORDS, 1);

    repeatWeight = tuning.scaled(Knob.REPEAT_WEIGHT, Costs.FULL_WORD);
  }

  int count() {
    return probe.count;
  }

  int length(int word) {
    return probe.to[word] - probe.from[word];
  }

  /** Takes the script's words among those from {@code from} up to {@code to}. */
  void take(ScriptModel model, Words words, int from, int to, Capitals capitals) {
    if (letters != words.letters()) {
      letters = words.letters();
    }
    probe.count = 0;
    taken = 0;

    for (int word = from; word < to; word++) {
      if (words.script(word) == model.script()) {

        taken++;
        add(words.start(word), words.end(word), capitals.weights[word - from]);
      }
    }

    model.words().find(letters, probe);
    totalWeight = weigh();
    isPhrase = count() < sentenceWords && !Scripts.isSyllabic(model.script());
  }

  Limits limits() {
    return isPhrase ? phrase : sentence;
  }

  private void add(int start, int end, int weight) {
    int slot =
        ((letters[start] * 31 + letters[(start + end - 1) >>> 1]) * 31
                + letters[end - 1]
                + 97 * (end - start))
            & (SEEN_SLOTS - 1);
    int earlier = seen[slot];
    if (earlier < probe.count
        && Portable.equal(letters, probe.from[earlier], probe.to[earlier], letters, start, end)) {
      weights[earlier] += nextRepeats[earlier];
      nextRepeats[earlier] /= 2;
      return;
    }
    seen[slot] = (byte) probe.count;
    weights[probe.count] = weight;
    nextRepeats[probe.count] = repeatWeight * weight / Costs.FULL_WORD;
    probe.add(start, end);
  }

  /** An unlisted word with a digit at its edge is a size or a model number, and hardly counts. */
  private int weigh() {
    int total = 0;
    for (int word = 0; word < probe.count; word++) {
      if (Math.min(letters[probe.from[word]], letters[probe.to[word] - 1]) <= '9'
          && !probe.isFound(word)) {
        weights[word] = 1;
      }
      total += weights[word];
    }
    return total;
  }
}
