package io.entrain.simulation.internal.kernel;

import io.entrain.core.CoupledSystem;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.expression.Interaction;
import io.entrain.core.internal.expression.VectorField;
import io.entrain.simulation.internal.ode.Equation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The equation as a textbook prints it, node by node: the reference for the compiled kernel. */
public final class NaiveEquation implements Equation {
  private final CoupledSystem system;
  private final int dimension;
  private final List<VectorField> fields = new ArrayList<>();
  private final List<Interaction> interactions = new ArrayList<>();

  public NaiveEquation(CoupledSystem system) {
    this.system = system;
    dimension = system.model().dimension();
    Map<NodeModel, VectorField> parsedFields = new HashMap<>();
    Map<NodeModel, Interaction> parsedInteractions = new HashMap<>();
    for (String node : system.network().names()) {
      NodeModel own = system.model();
      for (Map.Entry<String, Map<String, Double>> values :
          system.imperfections().nodeParameters().entrySet()) {
        Double value = values.getValue().get(node);
        own = value == null ? own : own.withParameter(values.getKey(), value);
      }
      fields.add(parsedFields.computeIfAbsent(own, model -> VectorField.driven(model, List.of())));
      interactions.add(parsedInteractions.computeIfAbsent(own, Interaction::of));
    }
  }

  @Override
  public int length() {
    return system.network().size() * dimension;
  }

  @Override
  public void derivative(double time, double[] state, double[] slope) {
    Network network = system.network();
    // The listener, the successor, and the listener's inputs.
    double[] pair = new double[2 * dimension + system.model().inputs().size()];
    for (int node = 0; node < network.size(); node++) {
      System.arraycopy(state, node * dimension, pair, 0, dimension);
      for (int v = interactions.get(node).components().size() - 1; v >= 0; v--) {
        double sum = v < dimension ? fields.get(node).components().get(v).evaluate(pair, time) : 0;
        for (int other : network.successors(node)) {
          System.arraycopy(state, other * dimension, pair, dimension, dimension);
          double weight = system.weighted() ? network.listeningWeight(node, other) : 1;
          sum +=
              system.sigma()
                  * weight
                  * interactions.get(node).components().get(v).evaluate(pair, time);
        }
        if (v < dimension) {
          slope[node * dimension + v] = sum;
        } else {
          pair[dimension + v] = sum;
        }
      }
    }
  }
}
