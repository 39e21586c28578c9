package io.entrain.simulation.internal.kernel;

import io.entrain.core.NodeModel;
import io.entrain.core.internal.expression.Expr;
import io.entrain.core.internal.expression.Interaction;
import io.entrain.core.internal.expression.VectorField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A node model as code: its equations, and their linearization about a moving state. */
public final class CompiledModel {
  private final VectorField field;
  private final Equations equations;
  private final Equations linearized;
  private final Program jacobian;
  private final Expr[][] entries;
  private final int varyingEntries;
  private final boolean couplesAll;

  private static final int REMEMBERED = 32;
  private static final Map<List<?>, CompiledModel> CACHE = new LinkedHashMap<>(16, 0.75f, true);
  private final NodeModel model;
  private final List<String> varying;
  private final Interaction interaction;
  private final NodeCode byNode;
  private final NodeCode byLink;
  private final TangentCode tangentCode;

  /** Returns the code of a model whose nodes are all alike. It is compiled once and remembered. */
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

  NodeModel model() {
    return model;
  }

  /** Returns the parameters that each node has for itself. */
  List<String> varying() {
    return varying;
  }

  Interaction interaction() {
    return interaction;
  }

  /** Returns the fastest code that suits the links. */
  NodeCode code(Rows rows) {
    // A function of a delayed value is another for each link, so nothing is gained by separating.
    return rows.delaysDiffer() && !byNode.linear() ? byLink : byNode;
  }

  TangentCode tangentCode() {
    return tangentCode;
  }

  public CompiledModel(NodeModel model) {
    this(model, List.of());
  }

  private CompiledModel(NodeModel model, List<String> own) {
    this.model = model;
    this.varying = own;
    field = VectorField.of(model, own);
    interaction = Interaction.of(model, own);
    byLink = NodeCode.byLink(field, interaction, own.size());
    byNode = NodeCode.separated(field, interaction, own.size()).orElse(byLink);
    tangentCode = new TangentCode(field, interaction, own.size());
    int dimension = model.dimension();
    boolean[][] coupling = new boolean[dimension][dimension];
    entries = new Expr[dimension][dimension];
    List<Assignment> varying = new ArrayList<>();
    List<Expr> tangent = new ArrayList<>();
    boolean identity = true;
    for (int row = 0; row < dimension; row++) {
      Expr slope = null;
      for (int column = 0; column < dimension; column++) {
        coupling[row][column] = model.couples(row, column);
        identity &= coupling[row][column] == (row == column);
        Expr entry = field.jacobian(row, column);
        entries[row][column] = entry;
        if (entry instanceof Expr.Constant constant && constant.value() == 0) {
          continue;
        }
        Expr coefficient = Assignment.scalar(Equations.FIRST_COEFFICIENT + varying.size());
        varying.add(new Assignment(dimension + varying.size(), entry));
        Expr term = Assignment.times(coefficient, Assignment.column(column));
        slope = slope == null ? term : Assignment.plus(slope, term);
      }
      tangent.add(slope == null ? Expr.ZERO : slope);
    }
    couplesAll = identity;
    varyingEntries = varying.size();
    equations = new Equations(field.components(), coupling, 0);
    linearized = new Equations(tangent, coupling, varyingEntries);
    jacobian = LoopCompiler.compile(varying.stream().map(List::of).toList());
  }

  public int dimension() {
    return entries.length;
  }

  public VectorField field() {
    return field;
  }

  public Equations equations() {
    return equations;
  }

  /** Returns the equations δ' = Jδ, whose J a {@link Tangent} supplies at each stage. */
  Equations linearized() {
    return linearized;
  }

  /** Returns the program that writes J's non-zero entries to the columns after the state's. */
  Program jacobian() {
    return jacobian;
  }

  public Expr jacobian(int row, int column) {
    return entries[row][column];
  }

  int varyingEntries() {
    return varyingEntries;
  }

  /** Returns whether H is the identity. */
  boolean couplesAll() {
    return couplesAll;
  }
}
