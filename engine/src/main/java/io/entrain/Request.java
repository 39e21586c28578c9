package io.entrain;

import io.entrain.core.Cluster;
import io.entrain.core.Constraints;
import io.entrain.core.EditCost;
import io.entrain.core.Imperfections;
import io.entrain.core.InputException;
import io.entrain.core.InternalLinks;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.Options;
import io.entrain.core.Rule;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Phrase;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.problem.Goal;
import io.entrain.core.internal.problem.Rules;
import io.entrain.internal.Registry;
import io.entrain.internal.Surcharges;
import io.entrain.lmi.LyapunovForm;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * What to design: the clusters, how many successors they need, and the costs, rules and solver.
 * Give {@link #withMinSuccessors}, {@link #withSigma} or both; the rest has defaults. Requests are
 * immutable.
 */
public final class Request {
  static final String CUSTOM_COSTS = "custom";

  // Assigned only on a fresh copy, before any caller sees it.
  private List<Cluster> clusters;
  private OptionalDouble minTotal = OptionalDouble.empty();
  private Optional<ErrorAim> errorAim = Optional.empty();
  private Goal goal = Goal.PAPER;
  private boolean balanced;
  private OptionalDouble sigma = OptionalDouble.empty();
  private OptionalDouble qBar = OptionalDouble.empty();
  private Optional<NodeModel> model = Optional.empty();
  private LyapunovForm lyapunov = LyapunovForm.DIAGONAL;
  private Rules rules = Rules.NONE;
  private Options cost = Options.parse("unit");
  private List<EditCost> costs = List.of();
  private Surcharges surcharges = Surcharges.NONE;
  private Options solver = Options.parse("greedy");
  private Optional<Duration> timeLimit = Optional.empty();
  private Map<String, String> notes = Map.of();

  private Request(List<Cluster> clusters) {
    this.clusters = clusters;
  }

  /** Starts a request for one cluster of named nodes. */
  public static Request of(String... nodes) {
    return ofClusters(List.of(List.of(nodes)));
  }

  /** Starts a request for one or more disjoint clusters. */
  public static Request ofClusters(List<List<String>> clusters) {
    return of(clusters.stream().map(Cluster::of).toList());
  }

  /** Starts a request for one or more disjoint clusters, whose names the results keep. */
  public static Request of(List<Cluster> clusters) {
    if (clusters.isEmpty()) {
      throw new InputException(
          Message.of(
              "name the nodes to synchronize with %s or %s",
              Setting.NODES.with("a,b,c"), Setting.NODES_FILE.with("FILE")));
    }
    return new Request(List.copyOf(clusters));
  }

  /** Sets other clusters. */
  public Request withClusters(List<List<String>> others) {
    return with(copy -> copy.clusters = ofClusters(others).clusters);
  }

  /** Leaves out σ and any assumed threshold, so that only a given k̄ counts. */
  public Request withoutSigma() {
    return with(
        copy -> {
          copy.sigma = OptionalDouble.empty();
          copy.qBar = OptionalDouble.empty();
        });
  }

  /** Sets k̄ directly. It is then taken as given, whatever the threshold would ask for. */
  public Request withMinSuccessors(int least) {
    return withMinTotal(least);
  }

  /**
   * Sets the least total of a cluster's shared weights, or the least μ of balanced clusters. It is
   * then taken as given, whatever the threshold would ask for. With balance, 0 asks for the
   * structure alone, and needs no σ.
   */
  public Request withMinTotal(double least) {
    return with(
        copy -> {
          copy.minTotal = OptionalDouble.of(least);
          copy.errorAim = Optional.empty();
        });
  }

  /**
   * Asks for enough strength that each cluster's {@linkplain
   * io.entrain.simulation.SimulatedCluster#errorBound() bound on the error} is at most this, under
   * noise and unequal nodes. It needs σ and a proved threshold. It replaces a least total that was
   * set, as a later one replaces it.
   */
  public Request withMaxError(double most, Imperfections imperfections) {
    ErrorAim aim = new ErrorAim(most, imperfections);
    return with(
        copy -> {
          copy.errorAim = Optional.of(aim);
          copy.minTotal = OptionalDouble.empty();
        });
  }

  /** Sets whether the network's weights are the coupling's, so that the plan changes weights. */
  public Request withWeights(boolean count) {
    return with(copy -> copy.goal = goal.withWeights(count));
  }

  /** Sets a limit above which no weight is raised. */
  public Request withMaxWeight(double most) {
    return withRules(List.of(Rule.maxWeight(most)));
  }

  /**
   * Sets whether the clusters are designed together, so that the nodes of each only receive the
   * same total from each other cluster. It needs σ, unless the least total is 0. Internal links are
   * edited too, unless they are kept.
   */
  public Request withBalance(boolean together) {
    return with(copy -> copy.balanced = together);
  }

  /** Sets the coupling strength σ, from which k̄ follows by the threshold. */
  public Request withSigma(double strength) {
    return with(copy -> copy.sigma = OptionalDouble.of(strength));
  }

  /** Assumes a threshold q̄ without proof, in place of the model's. */
  public Request withQBar(double threshold) {
    return with(copy -> copy.qBar = OptionalDouble.of(threshold));
  }

  /** Sets the oscillator. The default is Chua's circuit. */
  public Request withModel(NodeModel oscillator) {
    return with(copy -> copy.model = Optional.of(oscillator));
  }

  /** Sets the form of the Lyapunov matrix. The default is diagonal, as in the paper. */
  public Request withLyapunov(LyapunovForm form) {
    return with(copy -> copy.lyapunov = form);
  }

  /**
   * Sets what becomes of the links inside a cluster. The default removes them, as the paper does.
   */
  public Request withInternal(InternalLinks choice) {
    return with(copy -> copy.goal = goal.withInternal(choice));
  }

  /** Adds limits on the edits. Each replaces any earlier rule that has its name. */
  public Request withRules(List<Rule> more) {
    return with(copy -> copy.rules = rules.with(more));
  }

  /** Sets those of the rules that constraints can hold. */
  public Request withConstraints(Constraints limits) {
    return with(copy -> copy.rules = rules.with(limits));
  }

  /** Chooses a cost model, such as {@code "constant:add=2"}. The default is {@code "unit"}. */
  public Request withCost(String choice) {
    return with(
        copy -> {
          copy.cost = Options.parse(choice);
          copy.costs = List.of();
        });
  }

  /** Sets the costs directly. The plan records "custom", and verifying it needs them again. */
  public Request withCost(LinkCosts costs) {
    return withCosts(List.of(EditCost.linear(costs)));
  }

  /** Sets several costs directly, linear or not, whose sum is paid. The plan records "custom". */
  public Request withCosts(List<? extends EditCost> terms) {
    if (terms.isEmpty()) {
      throw new InputException("a request needs at least one cost");
    }
    return withCost(Request.CUSTOM_COSTS).with(copy -> copy.costs = List.copyOf(terms));
  }

  /** Sets the power of a link's change by which its price is multiplied. The default is 1. */
  public Request withCostPower(double exponent) {
    return with(
        copy ->
            copy.surcharges =
                new Surcharges(exponent, surcharges.linkCharge(), surcharges.nodeCharge()));
  }

  /** Sets a charge for each link that is edited, beside its price. */
  public Request withLinkCharge(double amount) {
    return with(
        copy ->
            copy.surcharges = new Surcharges(surcharges.power(), amount, surcharges.nodeCharge()));
  }

  /** Sets a charge for each node that listens by an edited link. */
  public Request withNodeCharge(double amount) {
    return with(
        copy ->
            copy.surcharges = new Surcharges(surcharges.power(), surcharges.linkCharge(), amount));
  }

  /** Chooses a solver by name, with options if it has any. The default is {@code "greedy"}. */
  public Request withSolver(String choice) {
    return with(copy -> copy.solver = Options.parse(choice));
  }

  /** Limits the search for all clusters together, for solvers that can stop early. */
  public Request withTimeLimit(Duration limit) {
    return with(copy -> copy.timeLimit = Optional.of(limit));
  }

  /** Sets entries to record among the plan's options, such as how the network was read. */
  public Request withNotes(Map<String, String> entries) {
    return with(copy -> copy.notes = Map.copyOf(entries));
  }

  List<Cluster> namedClusters() {
    return clusters;
  }

  OptionalDouble minTotal() {
    return minTotal;
  }

  Optional<ErrorAim> errorAim() {
    return errorAim;
  }

  /** Returns the goal apart from balance, whose least μ is yet to be found. */
  Goal goal() {
    return goal;
  }

  boolean balanced() {
    return balanced || rules.equitable();
  }

  /** Returns whether internal links remain, so that a guarantee needs PH to be symmetric. */
  boolean needsSymmetry() {
    return balanced() || goal.linked();
  }

  /** Returns the option to name in a message about {@link #needsSymmetry}. */
  Phrase symmetryOption() {
    return balanced() ? Setting.BALANCED : Setting.INTERNAL.with("keep");
  }

  OptionalDouble sigma() {
    return sigma;
  }

  OptionalDouble qBar() {
    return qBar;
  }

  Optional<NodeModel> model() {
    return model;
  }

  LyapunovForm lyapunov() {
    return lyapunov;
  }

  Rules rules() {
    return rules;
  }

  Options cost() {
    return cost;
  }

  /** Returns the costs that were given directly; none if a cost model was chosen. */
  List<EditCost> costs() {
    return costs;
  }

  Surcharges surcharges() {
    return surcharges;
  }

  /** Returns all costs that are paid. */
  List<EditCost> editCosts(Registry registry, Network network) {
    return surcharges.on(costs.isEmpty() ? registry.costs(network, cost) : costs);
  }

  /** Returns the options that a plan records, but for its solver. */
  Map<String, String> recorded() {
    Map<String, String> options = new HashMap<>(notes);
    options.put("cost", cost.toString());
    options.putAll(surcharges.options());
    return options;
  }

  Optional<Duration> timeLimit() {
    return timeLimit;
  }

  Options solver() {
    return timeLimit.map(solver::withTimeLimit).orElse(solver);
  }

  Map<String, String> notes() {
    return notes;
  }

  private Request with(Consumer<Request> change) {
    Request copy = new Request(clusters);
    copy.minTotal = minTotal;
    copy.errorAim = errorAim;
    copy.goal = goal;
    copy.balanced = balanced;

    copy.sigma = sigma;
    copy.qBar = qBar;
    copy.model = model;
    copy.lyapunov = lyapunov;
    copy.rules = rules;
    copy.cost = cost;
    copy.costs = costs;
    copy.surcharges = surcharges;
    copy.solver = solver;
    copy.timeLimit = timeLimit;
    copy.notes = notes;
    change.accept(copy);
    return copy;
  }
}
