package io.wildling.internal.score;

import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Lanes;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.text.Scripts;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Which languages may be answered, and what each costs before any text. The others are still
 * scored: text that fits one of them far better lowers the confidence.
 */
public final class Candidates {
  /** The offset of a lane that is no candidate: more than any text can make up. */
  static final int EXCLUDED = 1 << 21;

  private static final int MAX_OFFSET = 1 << 14;

  private final int[] @Nullable [] offsets = new int[Scripts.LIMIT][];
  private final boolean[] hasOutsiders = new boolean[Scripts.LIMIT];

  /** {@code weights} multiply each language's odds; 0 rules it out. */
  public Candidates(Model model, double[] weights, boolean usePrior) {
    for (ScriptModel script : model.scripts()) {
      Lanes lanes = script.lanes();
      int[] costs = new int[lanes.count()];
      for (int lane = 0; lane < costs.length; lane++) {
        double weight = weights[lanes.languages()[lane]];
        hasOutsiders[script.script()] |= weight == 0;
        costs[lane] =
            weight == 0
                ? EXCLUDED
                : Costs.ofNats(-StrictMath.log(weight)) + (usePrior ? lanes.priors()[lane] : 0);
      }
      int lowest = Vectors.min(costs);
      for (int lane = 0; lane < costs.length; lane++) {
        costs[lane] =
            costs[lane] == EXCLUDED ? EXCLUDED : Math.min(MAX_OFFSET, costs[lane] - lowest);
      }
      offsets[script.script()] = lowest == EXCLUDED ? null : costs;
    }
  }

  /** Every language, under the model's prior. */
  public static Candidates all(Model model) {
    double[] weights = new double[model.languages().size()];
    Arrays.fill(weights, 1);
    return new Candidates(model, weights, true);
  }

  /** Each lane's starting cost, or null if no candidate uses the script. */
  int @Nullable [] offsets(int script) {
    return offsets[script];
  }

  boolean hasOutsiders(int script) {
    return hasOutsiders[script];
  }
}
