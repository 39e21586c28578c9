package io.entrain.simulation.internal.kernel;

import io.entrain.core.CoupledSystem;
import io.entrain.core.InputException;
import io.entrain.core.Interval;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.proof.error.ParameterValues;
import io.entrain.simulation.NetworkState;
import io.entrain.simulation.SimulationSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The nodes of a coupled system that are integrated, numbered as rows, and the clusters among them.
 */
public final class Subnetwork {
  private final CoupledSystem system;
  private final int[] nodes;
  private final NodeParameters parameters;
  private final CompiledModel model;
  private final List<ClusterRows> clusters = new ArrayList<>();
  // For each extra row, the first row of its cluster.
  private final int[] copied;
  private final Layout layout;
  private final TangentRows tangentRows;
  private final List<String> notices;
  // The rate at which a link of weight 1 acts.
  private final double strength;
  private final double couplingRadius;

  /**
   * Prepares all that the runs share.
   *
   * @param members the node numbers of each cluster; no node is in two
   * @throws InputException if a delay needs a length that is not known
   */
  public Subnetwork(CoupledSystem system, List<int[]> members, SimulationSettings.Scope scope) {
    this(system, members, scope, !system.imperfections().noisy());
  }

  /**
   * Prepares all that the runs share.
   *
   * @param quiet whether the noise, if any, is too faint to deny a cluster its synchronous state
   */
  public Subnetwork(
      CoupledSystem system, List<int[]> members, SimulationSettings.Scope scope, boolean quiet) {
    this.system = system;
    nodes =
        scope == SimulationSettings.Scope.NETWORK || members.isEmpty()
            ? IntStream.range(0, system.network().size()).toArray()
            : influencing(system.network(), members);
    int[] rowOf = new int[system.network().size()];
    for (int row = 0; row < nodes.length; row++) {
      rowOf[nodes[row]] = row;
    }
    parameters = new NodeParameters(system, nodes);
    model = CompiledModel.of(system.model(), parameters.names());
    Delays delays = new Delays(system.network(), system.imperfections());
    RowLinks links = links(rowOf, delays);
    notices = delays.notices();
    List<int[]> rows =
        members.stream()
            .map(cluster -> Arrays.stream(cluster).map(node -> rowOf[node]).toArray())
            .toList();
    Balance balance =
        new Balance(
            links,
            rows,
            model.interaction().vanishesBetweenEqualStates(),
            cluster -> quiet && parameters.equalOn(cluster));
    IntStream.Builder originals = IntStream.builder();
    for (int cluster = 0, next = nodes.length; cluster < rows.size(); cluster++) {
      int reference = balance.synchronous(cluster) ? rows.get(cluster)[0] : -1;
      if (reference >= 0 && !balance.alike(cluster)) {
        originals.add(reference);
        reference = next++;
      }
      clusters.add(new ClusterRows(rows.get(cluster), reference, balance.alike(cluster)));
    }
    copied = originals.build().toArray();
    layout = new Layout(links.followedBy(referenceLinks(links, balance)));
    tangentRows =
        new TangentRows(
            layout.links(),
            rows,
            balance,
            clusters.stream().mapToInt(ClusterRows::reference).toArray());
    strength =
        system.sigma()
            * CouplingNorm.of(
                model,
                parameters,
                system.sigma()
                    * IntStream.range(0, nodes.length)
                        .mapToDouble(layout.links()::load)
                        .max()
                        .orElse(0));
    couplingRadius = strength * layout.links().laplacianRadius();
  }

  /** Returns the number of nodes. Their rows come first, in the order of their numbers. */
  public int size() {
    return nodes.length;
  }

  /** Returns the node of a row. That of an extra row is its cluster's first. */
  public int node(int row) {
    return nodes[row < nodes.length ? row : copied[row - nodes.length]];
  }

  /** Returns the row of a node; below 0 if the node is not integrated. */
  public int row(int node) {
    return Arrays.binarySearch(nodes, node);
  }

  public String name(int row) {
    return system.network().name(node(row));
  }

  public List<String> names(int[] rows) {
    return Arrays.stream(rows).mapToObj(this::name).toList();
  }

  public List<ClusterRows> clusters() {
    return clusters;
  }

  /**
   * Returns the clusters that could move as one if their nodes were equal, in groups that are tied
   * to each other in either direction.
   */
  public List<int[]> tiedGroups() {
    List<int[]> rows = clusters.stream().map(ClusterRows::rows).toList();
    return new Balance(
            links(), rows, model.interaction().vanishesBetweenEqualStates(), cluster -> true)
        .groups();
  }

  /** Returns the nodes' parameters in each of so many runs, or once if those are all alike. */
  public List<ParameterValues> parameterDraws(long seed, int runs) {
    return IntStream.range(0, parameters.random() ? runs : 1)
        .mapToObj(run -> parameters.values(new Draws(seed, run)))
        .toList();
  }

  /** Returns the variables that links carry, ascending. */
  public int[] coupledVariables() {
    return model.interaction().sent();
  }

  /** Returns the nodes and links that one derivative visits. */
  public long work() {
    return (long) links().size() + links().linkCount();
  }

  /** Returns how many of the threads one run can keep busy. */
  public int usefulThreads(int threads) {
    return NetworkEquation.usefulThreads(links(), threads);
  }

  /** Returns the largest weight of a link; 0 if there is no link. */
  public double heaviestLink() {
    return IntStream.range(0, links().linkCount()).mapToDouble(links()::weight).max().orElse(0);
  }

  Layout layout() {
    return layout;
  }

  /** Returns the links of all rows, the extra ones too. */
  RowLinks links() {
    return layout.links();
  }

  /**
   * Returns the model with each parameter that differs among the nodes at either end of its range.
   */
  public List<NodeModel> extremes() {
    List<NodeModel> extremes = new ArrayList<>();
    for (int parameter = 0; parameter < parameters.names().size(); parameter++) {
      Interval range = parameters.range(parameter);
      for (double value : new double[] {range.low(), range.high()}) {
        extremes.add(system.model().withParameter(parameters.names().get(parameter), value));
      }
    }
    return extremes;
  }

  public List<String> notices() {
    return notices;
  }

  /** Returns a bound on the eigenvalues that the coupling adds, to the nodes and the tangent. */
  public double couplingRadius() {
    return couplingRadius;
  }

  public double longestDelay() {
    return links().longestDelay();
  }

  /**
   * Returns whether there are noise or delays, which only {@link NetworkEquation#stepper} serves.
   */
  public boolean fixedStepOnly() {
    return system.imperfections().noisy() || longestDelay() > 0;
  }

  /**
   * Returns a step at which noise and delays are integrated stably and accurately. Use it as it is,
   * since another step has another path of the noise.
   *
   * @param fastest the model's greatest rate of change
   * @param longest a step not to exceed
   */
  public double safeStep(double fastest, double longest) {
    boolean noisy = system.imperfections().noisy();
    double anywhere = pull(IntStream.range(0, nodes.length));
    double watched =
        clusters.isEmpty()
            ? anywhere
            : pull(clusters.stream().flatMapToInt(cluster -> Arrays.stream(cluster.rows())));
    return FixedStep.of(
        fastest,
        couplingRadius,
        noisy ? watched : 0,
        longestDelay() > 0 ? anywhere : 0,
        longest,
        noisy);
  }

  /** Returns the equation of a run, counted from 0, with or without a tangent. */
  public NetworkEquation equation(long seed, int run, int threads, boolean tangent) {
    Draws draws = new Draws(seed, run);
    int[] ofRows = IntStream.range(0, links().size()).map(this::node).toArray();
    return new NetworkEquation(
        new NetworkEquation.Parts(
            model,
            layout,
            system.sigma(),
            parameters.draw(draws, copied),
            Noise.strengths(system),
            ofRows,
            draws),
        tangent ? tangentRows : new TangentRows(new double[0]),
        threads);
  }

  /** Returns the nodes' part of a state. */
  public NetworkState state(NetworkEquation equation, double[] state) {
    int dimension = model.dimension();
    double[] values = new double[nodes.length * dimension];
    Arrays.setAll(values, i -> state[equation.index(i / dimension, i % dimension)]);
    return new NetworkState(nodes, dimension, values);
  }

  /** Returns whether all runs have one equation, which the fused method serves. */
  boolean sameInAllRuns() {
    return !fixedStepOnly() && !parameters.random() && model.code(links()).linear();
  }

  private double pull(IntStream among) {
    return strength * among.mapToDouble(links()::load).max().orElse(0);
  }

  private static int[] influencing(Network network, List<int[]> members) {
    BitSet reached = new BitSet();
    int[] queue = new int[network.size()];
    int length = 0;
    for (int[] cluster : members) {
      for (int node : cluster) {
        reached.set(node);
        queue[length++] = node;
      }
    }
    for (int next = 0; next < length; next++) {
      for (int successor : network.successors(queue[next])) {
        if (!reached.get(successor)) {
          reached.set(successor);
          queue[length++] = successor;
        }
      }
    }
    return reached.stream().toArray();
  }

  private RowLinks links(int[] rowOf, Delays delays) {
    Network network = system.coupling();
    RowLinks.Builder rows =
        new RowLinks.Builder(nodes.length, Arrays.stream(nodes).map(network::successorCount).sum());
    for (int node : nodes) {
      for (int index = 0; index < network.successorCount(node); index++) {
        int successor = network.successor(node, index);
        double weight = network.successorWeight(node, index);
        if (weight > 0) {
          rows.add(rowOf[successor], weight, delays.of(node, successor));
        }
      }
      rows.endRow();
    }
    return rows.build();
  }

  // A reference hears what its cluster's first node hears, but takes each cell that the cluster's
  // nodes hear differently, its own too, in that cell's synchronous state.
  private RowLinks referenceLinks(RowLinks links, Balance balance) {
    RowLinks.Builder extra = new RowLinks.Builder(copied.length, 0);
    for (int row : copied) {
      int cluster = balance.clusterOf(row);
      for (int link = links.firstLink(row); link < links.firstLink(row + 1); link++) {
        int successor = links.successor(link);
        if (!balance.silent(cluster, link)) {
          boolean cell = balance.hearsUnevenly(cluster, successor);
          extra.add(
              cell ? clusters.get(balance.clusterOf(successor)).reference() : successor,
              links.weight(link),
              links.delay(link));
        }
      }
      extra.endRow();
    }
    return extra.build();
  }
}
