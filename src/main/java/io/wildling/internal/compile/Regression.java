package io.wildling.internal.compile;

import java.util.Arrays;
import java.util.List;

/**
 * Weighted logistic regression by Newton's method, pulled towards given weights. An example is
 * right with the logistic probability times its share, which the scores have already given it.
 */
final class Regression {
  /**
   * The weights are then near their best, but not at it: in the default model the last round still
   * moves one by 0.04.
   */
  private static final int ROUNDS = 10;

  @SuppressWarnings("ArrayRecordComponent")
  record Example(double[] features, double share, boolean isRight, double weight) {}

  private Regression() {}

  /** {@code pull} is the precision of a Gaussian prior around {@code usual}. */
  static double[] fit(List<Example> examples, double[] usual, double pull) {
    double[] weights = new double[usual.length];
    for (int round = 0; round < ROUNDS; round++) {
      double[][] system = systemOfPrior(weights, usual, pull);
      Range.mapInParallel(
              examples.size(),
              range -> systemOf(examples.subList(range.from(), range.to()), weights))
          .forEach(part -> addTo(system, part));
      double[] step = solve(system);
      Arrays.setAll(weights, i -> weights[i] + step[i]);
    }
    return weights;
  }

  /** A system is the Hessian's lower half, with the gradient as its last row. */
  private static double[][] emptySystem(int size) {
    return new double[size + 1][size];
  }

  private static double[][] systemOfPrior(double[] weights, double[] usual, double pull) {
    double[][] system = emptySystem(weights.length);
    for (int i = 0; i < weights.length; i++) {
      system[i][i] = pull;
      system[weights.length][i] = pull * (usual[i] - weights[i]);
    }
    return system;
  }

  private static double[][] systemOf(List<Example> examples, double[] weights) {
    double[][] system = emptySystem(weights.length);
    for (Example example : examples) {
      add(example, weights, system);
    }
    return system;
  }

  private static void addTo(double[][] system, double[][] part) {
    for (int i = 0; i < system.length; i++) {
      for (int j = 0; j < system[i].length; j++) {
        system[i][j] += part[i][j];
      }
    }
  }

  private static void add(Example example, double[] weights, double[][] system) {
    double[] x = example.features();
    double logit = 0;
    for (int i = 0; i < x.length; i++) {
      logit += weights[i] * x[i];
    }
    double p = 1 / (1 + StrictMath.exp(-logit));
    // Of a wrong answer, only so much is not explained by its share.
    double target =
        example.isRight()
            ? 1
            : p * (1 - example.share()) / (1 - p * example.share() + Double.MIN_NORMAL);
    double error = example.weight() * (target - p);
    double curvature = example.weight() * p * (1 - p);
    for (int i = 0; i < x.length; i++) {
      system[x.length][i] += error * x[i];
      double[] row = system[i];
      double factor = curvature * x[i];
      // Many features are 0 for most texts.
      for (int j = 0; factor != 0 && j <= i; j++) {
        row[j] += factor * x[j];
      }
    }
  }

  /** By Cholesky's method, in place. */
  private static double[] solve(double[][] system) {
    int size = system.length - 1;
    for (int i = 0; i <= size; i++) {
      for (int j = 0; j <= Math.min(i, size - 1); j++) {
        double sum = system[i][j];
        for (int k = 0; k < j; k++) {
          sum -= system[i][k] * system[j][k];
        }
        system[i][j] = i == j ? Math.sqrt(sum) : sum / system[j][j];
      }
    }
    double[] solution = system[size];
    for (int i = size - 1; i >= 0; i--) {
      for (int k = i + 1; k < size; k++) {
        solution[i] -= system[k][i] * solution[k];
      }
      solution[i] /= system[i][i];
    }
    return solution;
  }
}
