package io.entrain.benchmarks;

import io.entrain.core.CoupledSystem;
import io.entrain.core.Direction;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.internal.SimulationObserver;
import io.entrain.simulation.internal.Simulator;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Times whole simulations of Chua's circuit on a network with hubs, by the chosen method and by
 * RK4.
 */
public final class StiffNetwork {
  private static final double TIME = 10;
  private static final double RK4_STEP = 1e-3;
  private static final double REFERENCE_STEP = 2e-4;
  private static final int MOST_LINKS = 900;

  private StiffNetwork() {}

  /**
   * Takes an edge list, or a number of nodes to generate, and a number of turns. Prints the chosen
   * method, its and RK4's best seconds per unit of time, and its largest error after one unit.
   */
  public static void main(String[] arguments) throws IOException {
    Network network =
        arguments[0].matches("\\d+")
            ? withHubs(Integer.parseInt(arguments[0]))
            : read(Path.of(arguments[0]));
    CoupledSystem system = CoupledSystem.of(network, Workload.model("chua"), Workload.SIGMA);
    SimulationSettings settings = SimulationSettings.defaults().withThreads(1);
    double[] reference =
        Workload.simulate(system, settings.withTime(1).withDt(REFERENCE_STEP))
            .finalState()
            .toArray();
    double[] state = Workload.simulate(system, settings.withTime(1)).finalState().toArray();
    double error =
        IntStream.range(0, state.length)
            .mapToDouble(i -> Math.abs(state[i] - reference[i]))
            .max()
            .orElseThrow();
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    String method = "";
    long chosen = Long.MAX_VALUE;
    long rk4 = Long.MAX_VALUE;
    for (int turn = 0; turn < Integer.parseInt(arguments[1]); turn++) {
      long start = clock.getCurrentThreadCpuTime();
      method =
          Simulator.simulate(system, List.of(), settings.withTime(TIME), SimulationObserver.NONE)
              .method();
      long middle = clock.getCurrentThreadCpuTime();
      Workload.simulate(system, settings.withTime(TIME).withDt(RK4_STEP));
      chosen = Math.min(chosen, middle - start);
      rk4 = Math.min(rk4, clock.getCurrentThreadCpuTime() - middle);
    }
    System.out.println(method + " " + chosen / 1e9 / TIME + " " + rk4 / 1e9 / TIME + " " + error);
  }

  // The numbers of successors follow a power law, from the largest hub's down to a few.
  private static Network withHubs(int nodes) {
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    SplittableRandom random = new SplittableRandom(1);
    for (int node = 0; node < nodes; node++) {
      for (int link = 0; link < MOST_LINKS / Math.pow(node + 1, 0.6); link++) {
        builder.link(Integer.toString(node), Integer.toString(random.nextInt(nodes)));
      }
    }
    return builder.build();
  }

  private static Network read(Path file) throws IOException {
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    for (String line : Files.readAllLines(file)) {
      if (!line.startsWith("#")) {
        String[] ends = line.strip().split("\\s+", -1);
        builder.link(ends[0], ends[1]);
      }
    }
    return builder.build();
  }
}
