package io.entrain.core.internal.expression;

import io.entrain.core.NodeModel;
import io.entrain.core.internal.expression.Expr.UnaryOp;
import java.util.EnumSet;
import java.util.Set;

/** The models that a file of format 1 can hold. */
public final class FirstFormat {
  private static final Set<UnaryOp> FUNCTIONS =
      EnumSet.of(
          UnaryOp.NEGATE,
          UnaryOp.SIN,
          UnaryOp.COS,
          UnaryOp.EXP,
          UnaryOp.LOG,
          UnaryOp.SQRT,
          UnaryOp.TANH,
          UnaryOp.ABS);

  private FirstFormat() {}

  /** Returns whether the model has no interaction, no angle and no function that came later. */
  public static boolean holds(NodeModel model) {
    return model.diffusive() && model.angles().isEmpty() && hasOnlyItsFunctions(model);
  }

  /** Returns whether the equations use only the functions of format 1. */
  public static boolean hasOnlyItsFunctions(NodeModel model) {
    return VectorField.asWritten(model).components().stream()
        .noneMatch(
            equation ->
                equation.contains(
                    tree -> tree instanceof Expr.Unary call && !FUNCTIONS.contains(call.op())));
  }
}
