package io.entrain.core;

import io.entrain.core.internal.Text;
import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * How a network falls short of identical, noiseless nodes that hear each other at once. Start from
 * {@link #NONE}; each change returns a new value.
 */
public final class Imperfections {
  /** The ideal network. */
  public static final Imperfections NONE = new Imperfections(new Values());

  // Only a fresh copy is ever changed, and the final field publishes it safely.
  private static final class Values {
    final SortedMap<String, Double> spreads = new TreeMap<>();
    final SortedMap<String, Double> relativeSpreads = new TreeMap<>();
    final SortedMap<String, Map<String, Double>> nodeParameters = new TreeMap<>();
    final SortedMap<String, Double> variableNoise = new TreeMap<>();
    double noise;
    double delay;
    OptionalDouble speed = OptionalDouble.empty();
  }

  private final Values values;

  private Imperfections(Values values) {
    this.values = values;
  }

  /** Adds to each node's parameter a normal draw with this standard deviation. */
  public Imperfections withSpread(String parameter, double deviation) {
    return with(
        copy -> {
          copy.relativeSpreads.remove(parameter);
          copy.spreads.put(parameter, size("--spread of " + parameter, deviation));
        });
  }

  /** Adds a normal draw whose standard deviation is this fraction of the node's parameter. */
  public Imperfections withRelativeSpread(String parameter, double fraction) {
    return with(
        copy -> {
          copy.spreads.remove(parameter);
          copy.relativeSpreads.put(parameter, size("--spread of " + parameter, fraction));
        });
  }

  /** Gives nodes, by name, their own values of a parameter. The others keep the model's. */
  public Imperfections withNodeParameter(String parameter, Map<String, Double> byNode) {
    byNode.forEach(
        (node, value) -> {
          if (!Double.isFinite(value)) {
            throw new InputException(
                "%s of node '%s' must be finite, not %s".formatted(parameter, node, value));
          }
        });
    return with(
        copy ->
            copy.nodeParameters.put(parameter, Collections.unmodifiableMap(new TreeMap<>(byNode))));
  }

  /** Adds S dW to every variable that has no noise of its own, independently at each node. */
  public Imperfections withNoise(double strength) {
    return with(copy -> copy.noise = size("--noise", strength));
  }

  /** Adds S dW to one variable, independently at each node. */
  public Imperfections withNoise(String variable, double strength) {
    return with(copy -> copy.variableNoise.put(variable, size("--noise of " + variable, strength)));
  }

  /** Delays every link by the same time. */
  public Imperfections withDelay(double time) {
    return with(copy -> copy.delay = size("--delay", time));
  }

  /**
   * Delays each link by its length over this speed. Lengths are the network's, or else the
   * distances between its positions.
   */
  public Imperfections withSpeed(double speed) {
    if (!(speed > 0 && Double.isFinite(speed))) {
      throw new InputException("--speed must be a finite number above 0, not " + Text.exact(speed));
    }
    return with(copy -> copy.speed = OptionalDouble.of(speed));
  }

  /** Returns the standard deviations, by parameter. */
  public Map<String, Double> spreads() {
    return Collections.unmodifiableMap(values.spreads);
  }

  /** Returns the standard deviations that are fractions of their parameters. */
  public Map<String, Double> relativeSpreads() {
    return Collections.unmodifiableMap(values.relativeSpreads);
  }

  /** Returns the nodes' own values, by parameter and then by node. */
  public Map<String, Map<String, Double>> nodeParameters() {
    return Collections.unmodifiableMap(values.nodeParameters);
  }

  /** Returns the noise on the variables that have none of their own. */
  public double noise() {
    return values.noise;
  }

  /** Returns the noise of the variables that have their own. */
  public Map<String, Double> variableNoise() {
    return Collections.unmodifiableMap(values.variableNoise);
  }

  /** Returns the delay that all links share; 0 if there is none. */
  public double delay() {
    return values.delay;
  }

  /** Returns the speed that turns lengths into delays, if there is one. */
  public OptionalDouble speed() {
    return values.speed;
  }

  /** Returns whether the nodes' parameters may differ. */
  public boolean unequal() {
    return !values.nodeParameters.isEmpty() || any(values.spreads) || any(values.relativeSpreads);
  }

  /** Returns whether any variable has noise. */
  public boolean noisy() {
    return values.noise > 0 || any(values.variableNoise);
  }

  /** Returns whether links have delays. */
  public boolean delayed() {
    return values.delay > 0 || values.speed.isPresent();
  }

  /** Returns whether the network is ideal. */
  public boolean isNone() {
    return !unequal() && !noisy() && !delayed();
  }

  private Imperfections with(Consumer<Values> change) {
    Values copy = new Values();
    copy.spreads.putAll(values.spreads);
    copy.relativeSpreads.putAll(values.relativeSpreads);
    copy.nodeParameters.putAll(values.nodeParameters);
    copy.variableNoise.putAll(values.variableNoise);
    copy.noise = values.noise;
    copy.delay = values.delay;
    copy.speed = values.speed;
    change.accept(copy);
    if (copy.delay > 0 && copy.speed.isPresent()) {
      throw new InputException("give either --delay or --speed, not both");
    }
    return new Imperfections(copy);
  }

  private static boolean any(Map<String, Double> sizes) {
    return sizes.values().stream().anyMatch(size -> size > 0);
  }

  private static double size(String what, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new InputException(
          what + " must be a finite number, 0 or more, not " + Text.exact(value));
    }
    return value;
  }
}
