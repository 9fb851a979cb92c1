package io.wildling.internal.score;

import io.wildling.internal.model.Costs;

/** A value for each {@link Knob}. Only the tuner uses any but the fitted ones. Immutable. */
@SuppressWarnings("EnumOrdinal") // Never stored.
public final class Tuning {
  public static final Tuning FITTED = fitted();

  private final double[] values;

  private Tuning(double[] values) {
    this.values = values;
  }

  public Tuning with(Knob knob, double value) {
    double[] changed = values.clone();
    changed[knob.ordinal()] = value;
    return new Tuning(changed);
  }

  public double get(Knob knob) {
    return values[knob.ordinal()];
  }

  /** The value in parts of {@code one}, such as {@link Costs#PER_NAT}. */
  int scaled(Knob knob, int one) {
    return (int) Math.round(get(knob) * one);
  }

  int cost(Knob knob) {
    return scaled(knob, Costs.PER_NAT);
  }

  int fine(Knob knob) {
    return scaled(knob, Costs.FINE_PER_NAT);
  }

  private static Tuning fitted() {
    double[] values = new double[Knob.values().length];
    for (Knob knob : Knob.values()) {
      values[knob.ordinal()] = knob.fitted;
    }
    return new Tuning(values);
  }
}
