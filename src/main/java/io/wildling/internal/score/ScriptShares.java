package io.wildling.internal.score;

import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Words;

/**
 * Divides a sentence's vote among its scripts: most goes to the one whose words would be hardest to
 * explain as borrowed. Every script borrows Latin names freely, but not many, nor common words.
 */
final class ScriptShares {
  /** After {@link #divide}. */
  final int[] scripts = new int[Bag.CAPACITY];

  final double[] shares = new double[Bag.CAPACITY];
  double size;

  private final Bag bag;
  private final double latinWeight;
  private final int sharpness;

  ScriptShares(Tuning tuning) {
    bag = new Bag(tuning);
    latinWeight = tuning.get(Parameter.LATIN_WEIGHT);
    sharpness = (int) tuning.get(Parameter.SCRIPT_SHARPNESS);
  }

  /** Returns the number of scripts. */
  int divide(Candidates candidates, Words chunk, int from, int to) {
    int count = 0;
    for (int word = from; word < to; word++) {
      scripts[count] = chunk.script(word);
      int i = 0;
      while (scripts[i] != scripts[count]) {
        i++;
      }
      count = Math.max(count, i + 1);
    }
    double sum = 0;
    size = 0;
    for (int i = 0; i < count; i++) {
      shares[i] = Odds.power(evidence(candidates, chunk, from, to, scripts[i]), sharpness);
      sum += shares[i];
      size += bag.size;
    }
    for (int i = 0; i < count; i++) {
      shares[i] /= sum;
    }
    return count;
  }

  /** Roughly the nats that it costs a text in another script to have borrowed these words. */
  private double evidence(Candidates candidates, Words chunk, int from, int to, int script) {
    bag.fill(chunk, from, to, script);
    Candidates.InScript set = candidates.in(script);
    if (script != Scripts.LATIN || set == null) {
      return bag.size * (script == Scripts.LATIN ? latinWeight * Math.sqrt(bag.count) : 1);
    }
    Probe probe = bag.probe;
    double letters = 0;
    for (int i = 0; i < bag.count; i++) {
      if (i == probe.count) {
        bag.lookUp(chunk, set.model().words());
      }
      int posting = set.firstPosting(probe, i);
      double commonness = posting < 0 ? 0 : (double) Postings.commonness(posting) / Nats.ONE;
      letters += (probe.to[i] - probe.from[i] + commonness) * bag.weights[i] / Bag.FULL;
    }
    return latinWeight * letters * Math.sqrt(bag.count);
  }
}
