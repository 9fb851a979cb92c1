package io.wildling.internal.model;

/** A value for each {@link Parameter}. Only the tuner and tests use any but the default. */
@SuppressWarnings("EnumOrdinal") // Never stored.
public final class Tuning {
  public static final Tuning DEFAULT = new Tuning();

  private final double[] values = new double[Parameter.values().length];

  private Tuning() {
    for (Parameter parameter : Parameter.values()) {
      values[parameter.ordinal()] = parameter.value;
    }
  }

  public Tuning with(Parameter parameter, double value) {
    Tuning changed = new Tuning();
    System.arraycopy(values, 0, changed.values, 0, values.length);
    changed.values[parameter.ordinal()] = value;
    return changed;
  }

  public double get(Parameter parameter) {
    return values[parameter.ordinal()];
  }

  public int nats(Parameter parameter) {
    return Nats.of(get(parameter));
  }
}
