package io.entrain.core.internal.plan;

import io.entrain.core.Direction;
import io.entrain.core.Dynamics;
import io.entrain.core.Edit;
import io.entrain.core.Guarantee;
import io.entrain.core.InternalLinks;
import io.entrain.core.Link;
import io.entrain.core.Status;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.problem.Goal;
import io.entrain.core.internal.problem.Potentials;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * All that a plan states, none of it checked. Builders, files and the verifier work on this; {@code
 * Design} shows it to users and describes the components.
 */
public record Claims(
    Goal goal,
    Map<String, Object> rules,
    Status status,
    double cost,
    double lowerBound,
    Edits edits,
    List<ClusterClaims> clusters,
    List<Evidence> evidence,
    Source source,
    String checksum) {

  /** The condition under which solvers raise μ, and so that of what only they have proved. */
  public static final String EQUAL_WEIGHTS = "with equal weights on the nodes";

  /** The network and the options that a plan was made from. */
  public record Source(
      String fingerprint, int nodes, int links, Direction direction, Map<String, String> options) {
    public Source {
      options = Collections.unmodifiableMap(new TreeMap<>(options));
    }
  }

  /** The edits, and the links that they are said to add and to remove. */
  public record Edits(List<Edit> all, List<Link> added, List<Link> removed) {
    public Edits {
      all = sorted(all);
      added = List.copyOf(added);
      removed = List.copyOf(removed);
    }

    public static Edits of(List<Edit> edits) {
      List<Edit> all = sorted(edits);
      return new Edits(
          all,
          all.stream().filter(edit -> edit.before() == 0).map(Edit::link).toList(),
          all.stream().filter(edit -> edit.after() == 0).map(Edit::link).toList());
    }

    /** Returns the edits of a network whose weights do not count. */
    public static Edits of(List<Link> added, List<Link> removed) {
      return new Edits(
          Stream.concat(
                  added.stream().map(link -> new Edit(link, 0, 1)),
                  removed.stream().map(link -> new Edit(link, 1, 0)))
              .toList(),
          added,
          removed);
    }

    private static List<Edit> sorted(List<Edit> edits) {
      return edits.stream().sorted(Comparator.comparing(Edit::link)).toList();
    }
  }

  public Claims {
    clusters = List.copyOf(clusters);
    evidence = Evidence.ordered(evidence);
    // Only balanced clusters have a bound beyond the sum of their own.
    lowerBound =
        goal.balanced()
            ? lowerBound
            : clusters.stream().mapToDouble(ClusterClaims::lowerBound).sum();
  }

  public Optional<Dynamics> dynamics() {
    return Evidence.find(evidence, Evidence.Threshold.class).map(Evidence.Threshold::dynamics);
  }

  public OptionalDouble mu() {
    return Evidence.find(evidence, Evidence.BalancedMu.class).stream()
        .mapToDouble(Evidence.BalancedMu::mu)
        .findFirst();
  }

  public List<Potentials> potentials() {
    return Evidence.find(evidence, Evidence.BlockPotentials.class)
        .map(Evidence.BlockPotentials::blocks)
        .orElse(List.of());
  }

  public Optional<Evidence.NodeWeights> nodeWeights() {
    return Evidence.find(evidence, Evidence.NodeWeights.class);
  }

  public Optional<Evidence.Measurement> measurement() {
    return Evidence.find(evidence, Evidence.Measurement.class);
  }

  /** Returns whether the plan was found by simulation, so that its goal asks for no structure. */
  public boolean measured() {
    return measurement().isPresent();
  }

  public Optional<Evidence.Unedited> unedited() {
    return Evidence.find(evidence, Evidence.Unedited.class);
  }

  /** Returns the weights of μ after the edits and of μ without them, where they are not equal. */
  public List<Evidence.NodeWeights> allNodeWeights() {
    return Stream.concat(
            nodeWeights().stream(), unedited().flatMap(Evidence.Unedited::weights).stream())
        .toList();
  }

  /** Returns the weakest guarantee among the clusters. */
  public Guarantee guarantee() {
    return clusters.stream()
        .map(ClusterClaims::guarantee)
        .reduce(Guarantee::weaker)
        .orElse(Guarantee.NONE);
  }

  /** Returns what was asked for, such as "k̄ = 3". A plan is optimal for that, if at all. */
  public String demand() {
    return goal.demand(clusters.stream().mapToDouble(ClusterClaims::minTotal));
  }

  /**
   * Returns whether the plan's lower bound, or its claim that there is none, holds only with equal
   * weights on the nodes. The clusters' own bounds hold with any, and a solver's need not, even if
   * weights then prove a greater μ for its plan.
   */
  public boolean needsEqualWeights() {
    if (!goal.balanced() || goal.structureAlone()) {
      return false;
    }
    return status == Status.INFEASIBLE
        ? clusters.stream().anyMatch(cluster -> cluster.reason().startsWith(EQUAL_WEIGHTS))
        : lowerBound > clusters.stream().mapToDouble(ClusterClaims::lowerBound).sum() * (1 + 1e-9);
  }

  /** Returns the words that follow a claim which {@link #needsEqualWeights}; else nothing. */
  public String condition() {
    return needsEqualWeights() ? " " + EQUAL_WEIGHTS : "";
  }

  /** Returns the plan with that condition among its options, where every release can read it. */
  public Claims withConditionStated() {
    if (!needsEqualWeights()) {
      return this;
    }
    Map<String, String> options = new TreeMap<>(source.options());
    options.put("claims-for", "equal node weights");
    Source stated =
        new Source(
            source.fingerprint(), source.nodes(), source.links(), source.direction(), options);
    return new Claims(
        goal, rules, status, cost, lowerBound, edits, clusters, evidence, stated, checksum);
  }

  /** Returns what else a cheaper plan would have to respect, to follow the {@link #demand}. */
  public String limits() {
    String links =
        goal.internal() == InternalLinks.KEEP
            ? " that keeps the internal links"
            : goal.balanced() ? "" : " that removes the internal links";
    return links
        + (rules.isEmpty() ? "" : (links.isEmpty() ? " that" : " and") + " obeys the rules");
  }

  public Claims withChecksum(String digest) {
    return new Claims(
        goal, rules, status, cost, lowerBound, edits, clusters, evidence, source, digest);
  }

  public Claims withOptions(Map<String, String> more) {
    Map<String, String> options = new TreeMap<>(source.options());
    options.putAll(more);
    Source noted =
        new Source(
            source.fingerprint(), source.nodes(), source.links(), source.direction(), options);
    return new Claims(
        goal, rules, status, cost, lowerBound, edits, clusters, evidence, noted, checksum);
  }

  /** Returns how a network differs from the plan's, if it does. */
  public Optional<CharSequence> mismatch(Source network) {
    if (network.direction() != source.direction()) {
      return Optional.of(
          Message.of(
              "the plan was made with %s, not %s",
              Setting.DIRECTION.with(Text.word(source.direction())),
              Text.word(network.direction())));
    }
    if (network.fingerprint().equals(source.fingerprint())) {
      return Optional.empty();
    }
    String planned = size(source.nodes(), source.links());
    String given = size(network.nodes(), network.links());
    return Optional.of(
        "the plan was made for another network: "
            + (planned.equals(given)
                ? "both have " + given + ", but their " + goal.fingerprinted() + " differ"
                : "that one has " + planned + ", this one " + given));
  }

  private static String size(int nodes, int links) {
    return Text.count(nodes, "node") + " and " + Text.count(links, "link");
  }
}
