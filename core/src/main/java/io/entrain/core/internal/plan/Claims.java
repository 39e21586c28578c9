package io.entrain.core.internal.plan;

import io.entrain.core.Constraints;
import io.entrain.core.Direction;
import io.entrain.core.Dynamics;
import io.entrain.core.Edit;
import io.entrain.core.InternalLinks;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.Status;
import io.entrain.core.internal.Text;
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
    Status status,
    double cost,
    Edits edits,
    List<ClusterClaims> clusters,
    Rules rules,
    Optional<Balance> balance,
    Optional<Dynamics> dynamics,
    Optional<Unedited> unedited,
    Source source,
    String checksum) {
  /** The limits that the edits respect. */
  public record Rules(
      boolean weighted,
      InternalLinks internal,
      Constraints constraints,
      OptionalDouble maxWeight) {}

  /**
   * What holds for balanced clusters together.
   *
   * @param minMu the μ that was asked for
   * @param mu a lower bound on μ after the edits
   * @param lowerBound a cost below which there is no plan: the block bound, or a solver's better
   *     one
   */
  public record Balance(double minMu, double mu, double lowerBound) {}

  /**
   * The clusters and all that can influence them, as one cell of the network without edits.
   *
   * @param proved whether σμ > q̄ for that cell
   * @param mu a lower bound on its μ, if proved
   * @param others how many of its nodes are in no cluster, if proved
   */
  public record Unedited(boolean proved, double mu, int others) {
    public static final Unedited UNPROVED = new Unedited(false, 0, 0);
  }

  /** The network and the options that a plan was made from. */
  public record Source(
      String fingerprint, int nodes, int links, Direction direction, Map<String, String> options) {
    public Source {
      options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    static Source of(Network network, boolean weighted, Map<String, String> options) {
      return new Source(
          weighted ? network.weightedFingerprint() : network.fingerprint(),
          network.size(),
          network.linkCount(),
          network.direction(),
          options);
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

    public Network applyTo(Network network, boolean weighted) {
      return weighted ? network.reweigh(all) : network.rewire(added, removed);
    }

    private static List<Edit> sorted(List<Edit> edits) {
      return edits.stream().sorted(Comparator.comparing(Edit::link)).toList();
    }
  }

  public Claims {
    clusters = List.copyOf(clusters);
  }

  public boolean weighted() {
    return rules.weighted();
  }

  public double lowerBound() {
    return balance
        .map(Balance::lowerBound)
        .orElseGet(() -> clusters.stream().mapToDouble(ClusterClaims::lowerBound).sum());
  }

  Claims withChecksum(String digest) {
    return new Claims(
        status, cost, edits, clusters, rules, balance, dynamics, unedited, source, digest);
  }

  /** Returns how the network differs from the plan's, if it does. */
  public Optional<String> mismatch(Network network) {
    if (network.direction() != source.direction()) {
      return Optional.of(
          "the plan was made with --direction %s, not %s"
              .formatted(Text.word(source.direction()), Text.word(network.direction())));
    }
    if (Source.of(network, weighted(), Map.of()).fingerprint().equals(source.fingerprint())) {
      return Optional.empty();
    }
    String planned = size(source.nodes(), source.links());
    String given = size(network.size(), network.linkCount());
    return Optional.of(
        "the plan was made for another network: "
            + (planned.equals(given)
                ? "both have "
                    + given
                    + ", but their "
                    + (weighted() ? "weights, " : "")
                    + "names or links differ"
                : "that one has " + planned + ", this one " + given));
  }

  private static String size(int nodes, int links) {
    return Text.count(nodes, "node") + " and " + Text.count(links, "link");
  }
}
