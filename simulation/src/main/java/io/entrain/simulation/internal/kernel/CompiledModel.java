package io.entrain.simulation.internal.kernel;

import io.entrain.core.NodeModel;
import io.entrain.core.internal.expression.Expr;
import io.entrain.core.internal.expression.Interaction;
import io.entrain.core.internal.expression.VectorField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A node model as code: its equations and their linearization. Each loop is compiled on first use.
 */
public final class CompiledModel {
  private static final int REMEMBERED = 32;
  private static final Map<List<?>, CompiledModel> CACHE = new LinkedHashMap<>(16, 0.75f, true);

  private final NodeModel model;
  private final VectorField field;
  private final Expr[][] jacobian;
  private final Interaction interaction;
  private final NodeCode byNode;
  private final NodeCode byLink;
  private final TangentCode tangentCode;

  private CompiledModel(NodeModel model, List<String> varying) {
    this.model = model;
    field = VectorField.of(model, varying);
    jacobian = new Expr[model.dimension()][model.dimension()];
    for (int row = 0; row < jacobian.length; row++) {
      for (int column = 0; column < jacobian.length; column++) {
        jacobian[row][column] = field.jacobian(row, column);
      }
    }
    interaction = Interaction.of(model, varying);
    VectorField driven = VectorField.driven(model, varying);
    byLink = NodeCode.byLink(driven, interaction, varying.size());
    byNode = NodeCode.separated(driven, interaction, varying.size()).orElse(byLink);
    tangentCode = new TangentCode(driven, interaction);
  }

  /** Returns the code of a model whose nodes are all alike. The last few are remembered. */
  public static CompiledModel of(NodeModel model) {
    return of(model, List.of());
  }

  /** Returns the code of a model in which each node has its own value of some parameters. */
  static synchronized CompiledModel of(NodeModel model, List<String> varying) {
    CompiledModel code =
        CACHE.computeIfAbsent(List.of(model, varying), key -> new CompiledModel(model, varying));
    if (CACHE.size() > REMEMBERED) {
      CACHE.remove(CACHE.keySet().iterator().next());
    }
    return code;
  }

  public int dimension() {
    return jacobian.length;
  }

  public VectorField field() {
    return field;
  }

  public Expr jacobian(int row, int column) {
    return jacobian[row][column];
  }

  NodeModel model() {
    return model;
  }

  Interaction interaction() {
    return interaction;
  }

  /** Returns the fastest code that suits the links. */
  NodeCode code(RowLinks links) {
    // Where delays differ, summands are interpolated from their past. They must be smooth for that.
    boolean interpolable = interaction.jumps().isEmpty() && !interaction.dependsOnTime();
    return links.delaysDiffer() && !interpolable && !byNode.linear() ? byLink : byNode;
  }

  TangentCode tangentCode() {
    return tangentCode;
  }
}
