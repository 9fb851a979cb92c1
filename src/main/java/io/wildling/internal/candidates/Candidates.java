package io.wildling.internal.candidates;

import io.wildling.internal.model.Model;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.text.Scripts;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which languages may be answered, and where each starts. The others compete too, from behind: text
 * that fits one of them better lowers the confidence. Immutable.
 */
public final class Candidates {
  private static final int NOBODY = -1;

  /** Bounds a caller's weight, so that no score overflows. */
  private static final double MAX_LOG_WEIGHT = 500;

  private final @Nullable CandidateSet[] byScript;

  /** The caller's weights, by place in the model; 0 for a language that is no candidate. */
  private final double[] weights;

  public Candidates(Model model, Options options, Tuning tuning) {
    this(model, options, tuning, NOBODY);
  }

  /** All the model's languages but one, which is left out as if the model lacked it. */
  public static Candidates hiding(int place, Model model, Tuning tuning) {
    return new Candidates(model, Options.DEFAULT, tuning, place);
  }

  private Candidates(Model model, Options options, Tuning tuning, int hidden) {
    byScript = new CandidateSet[Scripts.LIMIT];
    weights = options.weights(model.languages());
    if (hidden != NOBODY) {
      weights[hidden] = 0;
    }
    int count = 0;
    double heaviest = 0;
    for (double weight : weights) {
      count += weight > 0 ? 1 : 0;
      heaviest = Math.max(heaviest, weight);
    }
    double priorStrength = options.priorStrength(count, tuning);
    for (ScriptModel script : model.scripts()) {
      CandidateSet set = lineUp(model, script, tuning);
      placeCandidates(set, priorStrength, Math.min(1, heaviest));
      for (int language = 0; language < set.size(); language++) {
        set = set.place(language) == hidden ? set.hiding(language) : set;
      }
      byScript[script.script()] = set.candidates().length == 0 ? null : set;
    }
  }

  private Candidates(Candidates original) {
    byScript = original.byScript.clone();
    weights = original.weights;
  }

  /** A copy in which the candidates of a hint start so many {@link Nats} further ahead. */
  public Candidates favouring(List<Hints.Target> hinted, int lead) {
    Candidates copy = new Candidates(this);
    for (Hints.Target target : hinted) {
      CandidateSet set = copy.byScript[target.script()];
      if (set != null && set.isCandidate(target.language())) {
        copy.byScript[target.script()] = set.favouring(target.language(), lead);
      }
    }
    return copy;
  }

  /** Whether the language at this place of the model is a candidate. */
  public boolean has(int place) {
    return place < weights.length && weights[place] > 0;
  }

  /** Null for a script that no candidate uses. */
  public @Nullable CandidateSet in(int script) {
    return byScript[script];
  }

  /** A script's languages, each starting where it would if it were no candidate. */
  private CandidateSet lineUp(Model model, ScriptModel script, Tuning tuning) {
    int[] places = script.languages().places();
    int[] priors = script.languages().priors();
    int[] starts = new int[places.length];
    int[] headStarts = new int[places.length];
    boolean[] answerable = new boolean[places.length];
    boolean[] garbage = new boolean[places.length];
    int[] candidates = new int[places.length];
    int count = 0;
    for (int i = 0; i < places.length; i++) {
      LanguageInfo language = model.languages().get(places[i]);
      garbage[i] = language.isGarbage();
      // A neighbour is behind already, since few of its words are known. Its prior is not added.
      int prior = language.isNeighbour() ? 0 : priors[i];
      starts[i] = prior - (garbage[i] ? 0 : tuning.nats(Parameter.NON_CANDIDATE_HANDICAP));
      headStarts[i] = (int) (priors[i] * tuning.get(Parameter.OWNER_POWER));
      answerable[i] = has(places[i]);
      if (answerable[i]) {
        candidates[count++] = i;
      }
    }
    return new CandidateSet(
        script, starts, headStarts, Arrays.copyOf(candidates, count), answerable, garbage);
  }

  /** The likeliest candidate starts at 0, before the caller's weights in parts of {@code unit}. */
  private void placeCandidates(CandidateSet set, double priorStrength, double unit) {
    int[] priors = set.model().languages().priors();
    int top = Nats.NEVER;
    for (int i : set.candidates()) {
      top = Math.max(top, priors[i]);
    }
    for (int i : set.candidates()) {
      double weight = weights[set.place(i)];
      double log = weight == unit ? 0 : StrictMath.log(weight / unit);
      set.starts()[i] =
          (int) Math.round(priorStrength * (priors[i] - top))
              + Nats.of(Math.max(-MAX_LOG_WEIGHT, Math.min(MAX_LOG_WEIGHT, log)));
    }
  }
}
