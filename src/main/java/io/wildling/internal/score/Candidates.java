package io.wildling.internal.score;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Scripts;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Which languages may be answered, and where each starts. The others compete too, from behind: text
 * that fits one of them better lowers the confidence.
 */
public final class Candidates {
  /** Bounds a caller's weight, so that no score overflows. */
  private static final double MAX_LOG_WEIGHT = 500;

  /**
   * The candidate set of one script, by language index.
   *
   * @param starts the scores before any word
   * @param importance a root of the model's own prior, which says whose a rare word is likely to be
   * @param indexes those of the candidates
   */
  @SuppressWarnings("ArrayRecordComponent") // Read in hot loops, never compared.
  record InScript(ScriptModel model, int[] starts, int[] importance, int[] indexes) {
    int place(int index) {
      return model.languages().places()[index];
    }

    /** The candidate with the highest score. */
    int best(int[] scores) {
      int best = indexes[0];
      for (int i : indexes) {
        best = scores[i] > scores[best] ? i : best;
      }
      return best;
    }

    /** That of a looked-up word's likeliest language, unless it is hidden; -1 if there is none. */
    int firstPosting(Probe probe, int i) {
      int posting = probe.hasPostings(i) ? probe.firsts[i] : -1;
      if (posting < 0 || importance[Postings.language(posting)] > Nats.NEVER) {
        return posting;
      }
      char[] list = model.words().lists(probe.shards[i]);
      return Postings.isLast(posting) ? -1 : list[probe.listStarts[i] + 1];
    }
  }

  private final @Nullable InScript[] scripts = new InScript[Scripts.LIMIT];
  private final double[] weights;
  private final boolean[] garbage;

  public Candidates(Model model, Options options, Tuning tuning) {
    this(model, options, tuning, -1);
  }

  /** The language at place {@code hidden} is left out as if the model lacked it. */
  Candidates(Model model, Options options, Tuning tuning, int hidden) {
    weights = options.weights(model.languages());
    garbage = new boolean[weights.length];
    int count = 0;
    double heaviest = 0;
    for (int place = 0; place < weights.length; place++) {
      weights[place] = place == hidden ? 0 : weights[place];
      garbage[place] = model.languages().get(place).isGarbage();
      count += has(place) ? 1 : 0;
      heaviest = Math.max(heaviest, weights[place]);
    }
    double strength = options.priorStrength(count, tuning);
    for (ScriptModel script : model.scripts()) {
      InScript set = select(script, strength, Math.min(1, heaviest), tuning);
      for (int i = 0; i < set.starts.length; i++) {
        if (set.place(i) == hidden) {
          set.starts[i] = Nats.NEVER;
          set.importance[i] = Nats.NEVER;
        }
      }
      scripts[script.script()] = set.indexes.length == 0 ? null : set;
    }
  }

  /** Whether the language at this place of the model is a candidate. */
  public boolean has(int place) {
    return place < weights.length && weights[place] > 0;
  }

  boolean isGarbage(int place) {
    return garbage[place];
  }

  /** Null for a script that no candidate uses. */
  @Nullable InScript in(int script) {
    return scripts[script];
  }

  /** The likeliest candidate starts at 0, before the caller's weights in parts of {@code unit}. */
  private InScript select(ScriptModel script, double strength, double unit, Tuning tuning) {
    int[] places = script.languages().places();
    int[] priors = script.languages().priors();
    int[] importance = new int[places.length];
    int[] starts = new int[places.length];
    int[] indexes = new int[places.length];
    int count = 0;
    int top = Nats.NEVER;
    for (int i = 0; i < places.length; i++) {
      starts[i] =
          priors[i] - (garbage[places[i]] ? 0 : tuning.nats(Parameter.NON_CANDIDATE_HANDICAP));
      importance[i] = (int) (priors[i] * tuning.get(Parameter.OWNER_POWER));
      if (has(places[i])) {
        indexes[count++] = i;
        top = Math.max(top, priors[i]);
      }
    }
    indexes = Arrays.copyOf(indexes, count);
    for (int i : indexes) {
      double log = weights[places[i]] == unit ? 0 : StrictMath.log(weights[places[i]] / unit);
      starts[i] =
          (int) Math.round(strength * (priors[i] - top))
              + Nats.of(Math.max(-MAX_LOG_WEIGHT, Math.min(MAX_LOG_WEIGHT, log)));
    }
    return new InScript(script, starts, importance, indexes);
  }
}
