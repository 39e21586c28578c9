package io.entrain.core.internal.build;

import io.entrain.core.Design;
import io.entrain.core.Dynamics;
import io.entrain.core.Guarantee;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.Spectrum;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.internal.Clusters;
import io.entrain.core.internal.DesignAccess;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.check.ErrorCheck;
import io.entrain.core.internal.check.Rewiring;
import io.entrain.core.internal.check.Statement;
import io.entrain.core.internal.check.UneditedCheck;
import io.entrain.core.internal.expression.Expr;
import io.entrain.core.internal.expression.VectorField;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.ClusterClaims;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.core.internal.proof.spectrum.Ties;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Words what a plan proves, with all its conditions, for the summary, verify and the report. */
public final class Guarantees {
  private final Network network;
  private final Claims plan;
  private final Optional<StabilityCertificate> box;

  // Computed on first use, since only a box makes it matter which nodes a proof needs.
  private @Nullable Ties ties;

  private Guarantees(Network network, Claims plan) {
    this.network = network;
    this.plan = plan;
    this.box = plan.dynamics().flatMap(Dynamics::certificate).filter(proof -> !proof.global());
  }

  /** Takes a feasible plan, and its network before the edits. */
  public static Guarantees of(Network network, Design design) {
    return new Guarantees(network, DesignAccess.claims(design));
  }

  /** Returns the nodes that must stay in the box for the cluster's guarantee, ascending. */
  public int[] needed(int cluster) {
    return IntStream.concat(IntStream.of(cluster), Arrays.stream(tied(cluster)))
        .flatMap(index -> plan.clusters().get(index).nodes().stream().mapToInt(network::node))
        .sorted()
        .toArray();
  }

  /** Returns the nodes that must stay in the box for "no edit is needed", if the plan says so. */
  public Optional<int[]> neededUnedited() {
    return plan.unedited()
        .filter(Evidence.Unedited::proved)
        .map(claim -> UneditedCheck.needed(problem(), claim));
  }

  /** Returns what follows "it synchronizes" for a cluster that has a guarantee. */
  public String conditions(int cluster) {
    List<String> others =
        Arrays.stream(tied(cluster))
            .mapToObj(index -> Clusters.braced(plan.clusters().get(index).cluster()))
            .toList();
    String nodes =
        others.isEmpty()
            ? "its nodes"
            : "its nodes and those of the "
                + (others.size() == 1 ? "cluster " : "clusters ")
                + Text.list(others);
    return conditions(local(plan.clusters().get(cluster)), nodes, plan.goal().linked());
  }

  /** Returns what follows "they synchronize" for all clusters, if each has a guarantee. */
  public String conditions() {
    return conditions(
        plan.clusters().stream().anyMatch(this::local),
        plan.clusters().size() == 1 ? "the cluster's nodes" : "the nodes of all clusters",
        plan.goal().linked());
  }

  /**
   * Returns what follows "they synchronize" for plans of which this is the weakest proved
   * guarantee.
   */
  public static String conditions(Dynamics dynamics, Guarantee weakest) {
    return conditions(dynamics, weakest == Guarantee.LOCAL, "the nodes of all clusters", false);
  }

  /** Returns the claim that no edit is needed, with its conditions, if the plan makes it. */
  public Optional<String> unedited() {
    boolean several = plan.clusters().size() > 1;
    return plan.unedited()
        .filter(Evidence.Unedited::proved)
        .map(
            claim ->
                "no edit is needed: the "
                    + (several ? "clusters are " : "cluster is ")
                    + (claim.apart() ? apart(several) : asOne(claim, several))
                    + (box.isEmpty() && !assumed()
                        ? ""
                        : "; this holds "
                            + conditions(
                                false,
                                (several ? "their" : "its") + " nodes" + joining(claim),
                                true)));
  }

  private static String apart(boolean several) {
    return "already balanced, and " + (several ? "each is " : "") + "proved to synchronize";
  }

  private static String asOne(Evidence.Unedited claim, boolean several) {
    return "already proved to synchronize%s, and %s would join"
        .formatted(
            several ? " as one" : "",
            claim.others() > 0 ? Text.count(claim.others(), "other node") : "no other node");
  }

  /** Returns what follows the value of μ, to say how it is proved; nothing for equal weights. */
  public String weighing() {
    return plan.nodeWeights()
        .map(
            weights ->
                ", proved in the order in which the nodes hear each other"
                    + (weights.ofLeaders().isEmpty()
                        ? ""
                        : ", with weights on " + Text.count(weights.ofLeaders().size(), "node")))
        .orElse("");
  }

  /** Returns the plan's bound on the error, with its conditions, if it claims one. */
  public Optional<String> error() {
    return Evidence.find(plan.evidence(), Evidence.MaxError.class)
        .map(claim -> ErrorCheck.describe(claim, plan, problem()));
  }

  /** Returns what the plan's cost is the least for, such as "k̄ = 3". */
  public String optimalFor() {
    return plan.demand() + plan.condition();
  }

  private String conditions(boolean local, String nodes, boolean linked) {
    return plan.dynamics().map(dynamics -> conditions(dynamics, local, nodes, linked)).orElse("");
  }

  private static String conditions(Dynamics dynamics, boolean local, String nodes, boolean linked) {
    Optional<StabilityCertificate> box = dynamics.certificate().filter(proof -> !proof.global());
    List<String> parts = new ArrayList<>();
    parts.add(local ? "from nearby starts" : box.isPresent() ? "" : "from any start");
    box.ifPresent(proof -> parts.add("while " + nodes + " stay in the box " + sides(proof)));
    if (local) {
      parts.add(
          "if the trajectory is bounded"
              + (kinked(dynamics.model())
                  ? " and crosses the model's kinks without lingering on them"
                  : ""));
    }
    if (dynamics.certificate().isEmpty()) {
      parts.add("if the given threshold is right" + (linked ? " for a P with symmetric PH" : ""));
    }
    parts.remove("");
    return String.join(", ", parts);
  }

  private boolean assumed() {
    return plan.dynamics().flatMap(Dynamics::certificate).isEmpty();
  }

  // An assumed threshold hides that the symmetric μ falls short.
  private boolean local(ClusterClaims cluster) {
    return cluster
        .spectrum()
        .map(kept -> new Spectrum(kept.symmetricMu(), kept.symmetricMu(), kept.computed()))
        .filter(
            symmetric ->
                plan.dynamics().orElseThrow().guarantee(cluster.total(), Optional.of(symmetric))
                    == Guarantee.NONE)
        .isPresent();
  }

  private String joining(Evidence.Unedited claim) {
    if (claim.others() == 0 || box.isEmpty()) {
      return "";
    }
    Statement problem = problem();
    List<String> names =
        Arrays.stream(UneditedCheck.needed(problem, claim))
            .filter(node -> problem.clusterOf(node) < 0)
            .mapToObj(network::name)
            .toList();
    return " and the joining " + (names.size() == 1 ? "node " : "nodes ") + Text.list(names);
  }

  /** Returns the other clusters that a cluster's guarantee needs in the box. */
  private int[] tied(int cluster) {
    if (box.isEmpty() || !plan.goal().balanced()) {
      return new int[0];
    }
    if (ties == null) {
      Statement problem = problem();
      ties = new Ties(new Rewiring(problem, plan.edits().all()).result(), problem.clusters());
    }
    return ties.upstream(cluster);
  }

  private Statement problem() {
    return StatedProblem.of(network, plan, List.of());
  }

  private static String sides(StabilityCertificate certificate) {
    return certificate.box().entrySet().stream()
        .map(
            side ->
                Text.exact(side.getValue().low())
                    + " ≤ "
                    + side.getKey()
                    + " ≤ "
                    + Text.exact(side.getValue().high()))
        .collect(Collectors.joining(", "));
  }

  private static boolean kinked(NodeModel model) {
    return VectorField.asWritten(model).components().stream()
        .anyMatch(
            field ->
                field.contains(
                    tree -> bends(tree) && tree.contains(Expr.Variable.class::isInstance)));
  }

  private static boolean bends(Expr tree) {
    return (tree instanceof Expr.Unary unary && unary.op() == Expr.UnaryOp.ABS)
        || (tree instanceof Expr.Binary binary
            && (binary.op() == Expr.BinaryOp.MIN || binary.op() == Expr.BinaryOp.MAX));
  }
}
