package io.entrain.simulation.internal.model;

import io.entrain.core.NodeModel;
import io.entrain.core.internal.expression.Expr;
import io.entrain.core.internal.expression.Interaction;
import io.entrain.core.internal.expression.VectorField;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What the form of a model's equations tells about how to integrate and judge it. */
public final class ModelTraits {
  private static final Set<Expr.BinaryOp> ARITHMETIC =
      EnumSet.of(
          Expr.BinaryOp.ADD, Expr.BinaryOp.SUBTRACT, Expr.BinaryOp.MULTIPLY, Expr.BinaryOp.DIVIDE);

  private final boolean[] angle;
  private final boolean[] phase;
  private final boolean[] read;
  private final List<Expr> turning = new ArrayList<>();
  private final boolean dependsOnTime;
  private final boolean smoothlyForced;
  private final boolean kinks;
  private final boolean jumps;
  private final boolean jumpsInState;
  private double forcingPeriod;
  private double fastestForcing;

  ModelTraits(NodeModel model) {
    VectorField field = VectorField.driven(model, List.of());
    Interaction interaction = Interaction.of(model);
    List<Expr> all = new ArrayList<>(field.components());
    all.addAll(interaction.components());
    dependsOnTime = field.dependsOnTime() || interaction.dependsOnTime();
    smoothlyForced = all.stream().allMatch(ModelTraits::timeOnlyInWaves);
    jumps = !field.jumps().isEmpty() || !interaction.jumps().isEmpty();
    kinks = jumps || all.stream().anyMatch(tree -> tree.contains(ModelTraits::isKink));
    jumpsInState =
        Stream.concat(field.jumps().stream(), interaction.jumps().stream())
            .anyMatch(ModelTraits::hasState);
    VectorField.of(model).components().forEach(this::collectWaves);
    int dimension = model.dimension();
    angle = new boolean[dimension];
    phase = new boolean[dimension];
    read = new boolean[dimension];
    for (int variable = 0; variable < dimension; variable++) {
      Expr own = new Expr.Variable(variable);
      angle[variable] = model.angles().contains(model.variables().get(variable));
      if (angle[variable]) {
        turning.add(own);
      }
      phase[variable] =
          all.stream()
                  .anyMatch(
                      tree -> tree.contains(part -> isWave(part) && part.contains(own::equals)))
              || angle[variable];
      read[variable] = field.components().stream().anyMatch(tree -> tree.contains(own::equals));
    }
  }

  /** Returns whether a variable is compared modulo 2π. */
  public boolean isAngle(int variable) {
    return angle[variable];
  }

  /** Returns whether a variable is an angle or stands under a sine or cosine. */
  public boolean isPhase(int variable) {
    return phase[variable];
  }

  /** Returns whether a variable's drift can change what a node does. */
  boolean matters(int variable) {
    return read[variable] || angle[variable];
  }

  /** Returns the angles, and the arguments of the sines and cosines in a node's own equations. */
  List<Expr> turning() {
    return turning;
  }

  public boolean dependsOnTime() {
    return dependsOnTime;
  }

  /** Returns whether time enters other than through sums and products of waves: a ramp or pulse. */
  public boolean transientlyForced() {
    return !smoothlyForced;
  }

  /** Returns the longest period of a wave in time; 0 if there is none. */
  public double forcingPeriod() {
    return forcingPeriod;
  }

  /** Returns the greatest angular speed of a wave in time; 0 if there is none. */
  public double fastestForcing() {
    return fastestForcing;
  }

  /** Returns whether the field or its Jacobian jumps somewhere. */
  public boolean kinks() {
    return kinks;
  }

  public boolean jumps() {
    return jumps;
  }

  public boolean jumpsInState() {
    return jumpsInState;
  }

  private void collectWaves(Expr tree) {
    if (isWave(tree)) {
      Expr argument = tree.operands().get(0);
      turning.add(argument);
      double[] none = new double[0];
      double speed =
          hasState(argument)
              ? 0
              : Math.abs(argument.evaluate(none, 1) - argument.evaluate(none, 0));
      fastestForcing = speed > fastestForcing ? speed : fastestForcing;
      forcingPeriod = Math.max(forcingPeriod, speed > 0 ? 2 * Math.PI / speed : 0);
    }
    tree.operands().forEach(this::collectWaves);
  }

  private static boolean timeOnlyInWaves(Expr tree) {
    if (isWave(tree) || !tree.contains(Expr.Time.class::isInstance)) {
      return true;
    }
    boolean arithmetic =
        (tree instanceof Expr.Unary unary && unary.op() == Expr.UnaryOp.NEGATE)
            || (tree instanceof Expr.Binary binary && ARITHMETIC.contains(binary.op()));
    return arithmetic && tree.operands().stream().allMatch(ModelTraits::timeOnlyInWaves);
  }

  private static boolean isWave(Expr tree) {
    return tree instanceof Expr.Unary unary
        && (unary.op() == Expr.UnaryOp.SIN || unary.op() == Expr.UnaryOp.COS);
  }

  private static boolean isKink(Expr tree) {
    return (tree instanceof Expr.Unary unary && unary.op() == Expr.UnaryOp.ABS)
        || (tree instanceof Expr.Binary binary
            && (binary.op() == Expr.BinaryOp.MIN || binary.op() == Expr.BinaryOp.MAX));
  }

  private static boolean hasState(Expr tree) {
    return tree.contains(Expr.Variable.class::isInstance);
  }
}
