package io.entrain.core;

import io.entrain.core.internal.Text;
import io.entrain.core.internal.expression.ModelRules;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
          copy.spreads.put(
              parameter,
              size(
                  Message.of("%s of %s", Setting.SPREAD.called("the spread"), parameter),
                  deviation));
        });
  }

  /** Adds a normal draw whose standard deviation is this fraction of the node's parameter. */
  public Imperfections withRelativeSpread(String parameter, double fraction) {
    return with(
        copy -> {
          copy.spreads.remove(parameter);
          copy.relativeSpreads.put(
              parameter,
              size(
                  Message.of("%s of %s", Setting.SPREAD.called("the spread"), parameter),
                  fraction));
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
    return with(copy -> copy.noise = size(Setting.NOISE, strength));
  }

  /** Adds S dW to one variable, independently at each node. */
  public Imperfections withNoise(String variable, double strength) {
    return with(
        copy ->
            copy.variableNoise.put(
                variable, size(Message.of("%s of %s", Setting.NOISE, variable), strength)));
  }

  /** Delays every link by the same time. */
  public Imperfections withDelay(double time) {
    return with(copy -> copy.delay = size(Setting.DELAY, time));
  }

  /**
   * Delays each link by its length over this speed. Lengths are the network's, or else the
   * distances between its positions.
   */
  public Imperfections withSpeed(double speed) {
    if (!(speed > 0 && Double.isFinite(speed))) {
      throw new InputException(
          Message.of(
              "%s must be a finite number above 0, not %s", Setting.SPEED, Text.exact(speed)));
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

  /**
   * Returns these imperfections made larger or smaller: spreads, noise and delays are multiplied by
   * the factor, and so is the distance of each node's own parameter from the model's.
   */
  public Imperfections scaled(double factor, NodeModel model) {
    if (size("the factor", factor) == 0) {
      return NONE;
    }
    if (factor == 1) {
      return this;
    }
    Imperfections scaled =
        with(
            copy -> {
              Stream.of(copy.spreads, copy.relativeSpreads, copy.variableNoise)
                  .forEach(sizes -> sizes.replaceAll((name, size) -> size * factor));
              copy.noise *= factor;
              copy.delay *= factor;
              copy.speed = copy.speed.stream().map(speed -> speed / factor).findFirst();
            });
    for (Map.Entry<String, Map<String, Double>> own : values.nodeParameters.entrySet()) {
      ModelRules.requireParameter(model.name(), own.getKey(), model.parameters().keySet());
      double usual = Objects.requireNonNull(model.parameters().get(own.getKey()));
      Map<String, Double> byNode = new TreeMap<>(own.getValue());
      byNode.replaceAll((node, value) -> usual + factor * (value - usual));
      scaled = scaled.withNodeParameter(own.getKey(), byNode);
    }
    return scaled;
  }

  /**
   * Returns a phrase for each imperfection, such as "alpha spread by 1%"; none if there is none.
   */
  public List<String> describe() {
    List<String> phrases = new ArrayList<>();
    values.nodeParameters.forEach(
        (parameter, byNode) ->
            phrases.add(parameter + " set for " + Text.count(byNode.size(), "node")));
    positive(values.spreads)
        .forEach(e -> phrases.add(e.getKey() + " spread by " + Text.number(e.getValue())));
    positive(values.relativeSpreads)
        .forEach(
            e -> phrases.add(e.getKey() + " spread by " + Text.number(100 * e.getValue()) + "%"));
    positive(values.variableNoise)
        .forEach(e -> phrases.add("noise " + Text.number(e.getValue()) + " on " + e.getKey()));
    if (values.noise > 0) {
      String others = " on all but " + Text.list(values.variableNoise.keySet());
      phrases.add(
          "noise " + Text.number(values.noise) + (values.variableNoise.isEmpty() ? "" : others));
    }
    if (values.delay > 0) {
      phrases.add("delay " + Text.number(values.delay));
    }
    values.speed.ifPresent(speed -> phrases.add("delays at speed " + Text.number(speed)));
    return List.copyOf(phrases);
  }

  /**
   * Checks that these imperfections name only parameters and variables of a model.
   *
   * @throws InputException if not
   */
  public void requireKnownTo(NodeModel model) {
    Stream.of(values.spreads, values.relativeSpreads, values.nodeParameters)
        .flatMap(byParameter -> byParameter.keySet().stream())
        .forEach(
            parameter ->
                ModelRules.requireParameter(model.name(), parameter, model.parameters().keySet()));
    for (String variable : values.variableNoise.keySet()) {
      if (!model.variables().contains(variable)) {
        throw new InputException(
            Message.of(
                "%s names '%s', but the variables of %s are %s",
                Setting.NOISE, variable, model.name(), String.join(", ", model.variables())));
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Imperfections flaws && parts().equals(flaws.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return isNone() ? "none" : String.join(", ", describe());
  }

  private List<Object> parts() {
    return List.of(
        values.spreads,
        values.relativeSpreads,
        values.nodeParameters,
        values.variableNoise,
        values.noise,
        values.delay,
        values.speed);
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
      throw new InputException(
          Message.of("give either %s or %s, not both", Setting.DELAY, Setting.SPEED));
    }
    return new Imperfections(copy);
  }

  private static boolean any(Map<String, Double> sizes) {
    return positive(sizes).findAny().isPresent();
  }

  private static Stream<Map.Entry<String, Double>> positive(Map<String, Double> sizes) {
    return sizes.entrySet().stream().filter(size -> size.getValue() > 0);
  }

  private static double size(CharSequence what, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new InputException(
          Message.of("%s must be a finite number, 0 or more, not %s", what, Text.exact(value)));
    }
    return value;
  }
}
