package io.entrain.simulation.internal.kernel;

import io.entrain.core.CoupledSystem;
import io.entrain.core.CouplingTerms;
import io.entrain.core.Direction;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.Clusters;
import io.entrain.core.testing.Models;
import io.entrain.simulation.SimulationSettings;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Networks and models for the kernel's tests. */
final class Systems {
  static final NodeModel CHUA = Models.chua("x,y", 0.0385);
  static final NodeModel KURAMOTO = interacting(model("x = p"), "x = sin(x_j - x)");

  private Systems() {}

  /** Returns a model that is coupled on x and has a parameter p = 1, from equations as "x = -p". */
  static NodeModel model(String... equations) {
    return new NodeModel(
        "test", "", sides(equations), Map.of("p", 1.0), List.of("x"), Map.of(), Map.of());
  }

  static NodeModel withInput(String input, List<String> coupling, String... equations) {
    return new NodeModel(
        "test",
        "",
        sides(equations),
        Map.of("p", 1.0),
        new CouplingTerms(coupling, Map.of(), Map.of("u", input, "w", "x_j"), List.of()),
        Map.of(),
        Map.of());
  }

  static NodeModel interacting(NodeModel model, String... terms) {
    return model.withInteraction(sides(terms));
  }

  /** Returns a network from text such as "a>b:2.5 b>c d", where a listens to b with weight 2.5. */
  static Network network(String links) {
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    for (String item : links.split(" ", -1)) {
      String[] parts = item.split("[>:]", -1);
      if (parts.length == 1) {
        builder.node(item);
      } else {
        builder.link(parts[0], parts[1], parts.length == 3 ? Double.parseDouble(parts[2]) : 1);
      }
    }
    return builder.build();
  }

  /** Returns a random network with weights from 0 to 2. */
  static Network random(int nodes, int links, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    IntStream.range(0, nodes).forEach(node -> builder.node(Integer.toString(node)));
    for (int link = 0; link < links; link++) {
      builder.link(
          Integer.toString(random.nextInt(nodes)),
          Integer.toString(random.nextInt(nodes)),
          random.nextDouble(2));
    }
    return builder.build();
  }

  static CoupledSystem weighted(Network network, NodeModel model, double sigma) {
    return CoupledSystem.of(network, model, sigma).withWeights(true);
  }

  /** Returns the whole network; each cluster is given as names such as "a,b". */
  static Subnetwork whole(CoupledSystem system, String... clusters) {
    List<List<String>> names =
        Arrays.stream(clusters).map(text -> List.of(text.split(",", -1))).toList();
    return new Subnetwork(
        system, Clusters.resolve(system.network(), names), SimulationSettings.Scope.NETWORK);
  }

  static double[] randomState(CoupledSystem system) {
    return new SplittableRandom(7)
        .doubles((long) system.network().size() * system.model().dimension(), -0.5, 0.5)
        .toArray();
  }

  /** Returns the equation's state for values that are given node by node. */
  static double[] place(NetworkEquation equation, double... values) {
    double[] state = equation.newState();
    for (int i = 0; i < values.length; i++) {
      state[equation.index(i / equation.dimension(), i % equation.dimension())] = values[i];
    }
    return state;
  }

  /** Returns the values, node by node, after so many steps of the first run. */
  static double[] after(Subnetwork nodes, int threads, double dt, int steps, double... start) {
    try (NetworkEquation equation = nodes.equation(1, 0, threads, false)) {
      double[] state = place(equation, start);
      equation.stepper(dt, 1).advance(state, 0, 0, dt, steps);
      return nodes.state(equation, state).toArray();
    }
  }

  static double[] after(CoupledSystem system, double dt, int steps, double... start) {
    return after(whole(system), 1, dt, steps, start);
  }

  static double distance(double[] a, double[] b) {
    return IntStream.range(0, Math.max(a.length, b.length))
        .mapToDouble(i -> Math.abs(a[i] - b[i]))
        .max()
        .orElseThrow();
  }

  private static Map<String, String> sides(String... equations) {
    Map<String, String> sides = new LinkedHashMap<>();
    for (String equation : equations) {
      sides.put(
          equation.substring(0, equation.indexOf(" = ")),
          equation.substring(equation.indexOf(" = ") + 3));
    }
    return sides;
  }
}
