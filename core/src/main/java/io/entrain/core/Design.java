package io.entrain.core;

import io.entrain.core.internal.Sigma;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.Views;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.core.internal.problem.Rules;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A plan of any kind: edits, with the certificates that are needed to recheck them. It only states
 * its claims; the {@link Verifier} decides whether they hold.
 */
public final class Design {
  /** What a design was made from. */
  public static final class Origin {
    private final Claims claims;

    private Origin(Claims claims) {
      this.claims = claims;
    }

    /** Returns the network's fingerprint: the weighted one, if the design is weighted. */
    public String fingerprint() {
      return claims.source().fingerprint();
    }

    /** Returns the network's number of nodes. */
    public int nodes() {
      return claims.source().nodes();
    }

    /** Returns the network's number of links. */
    public int links() {
      return claims.source().links();
    }

    /** Returns what the network's links were taken to mean. */
    public Direction direction() {
      return claims.source().direction();
    }

    /**
     * Returns the options that were used, by flag without its dashes: "solver", "cost" and others.
     */
    public Map<String, String> options() {
      return claims.source().options();
    }

    /** Returns a digest of the certificates as they were issued; if empty, it is not checked. */
    public String checksum() {
      return claims.checksum();
    }
  }

  private final Claims claims;
  private final Rules rules;
  private final List<ClusterDesign> clusters;

  Design(Claims claims) {
    this.claims = claims;
    this.rules = Rules.of(claims.rules());
    OptionalDouble mu = mu();
    this.clusters =
        claims.clusters().stream()
            .map(cluster -> new ClusterDesign(cluster, mu, claims.goal().internal()))
            .toList();
  }

  /** Returns how good the plan is known to be. */
  public Status status() {
    return claims.status();
  }

  /** Returns the cost of all edits; 0 if infeasible. */
  public double cost() {
    return claims.cost();
  }

  /** Returns a cost below which there is no plan. */
  public double lowerBound() {
    return claims.lowerBound();
  }

  /** Returns whether the network's weights count, so that the edits change weights. */
  public boolean weighted() {
    return claims.goal().weighted();
  }

  /** Returns whether the clusters are balanced together, and not each given shared successors. */
  public boolean balanced() {
    return claims.goal().balanced();
  }

  /**
   * Returns whether the plan was found by simulation. It then claims only its rules and its cost:
   * its clusters have no successors, bounds or guarantee, and internal links are edited freely
   * unless they are kept.
   */
  public boolean measured() {
    return claims.measured();
  }

  /** Returns all edits, in the natural order of their links; none if infeasible. */
  public List<Edit> edits() {
    return claims.edits().all();
  }

  /** Returns the links whose weight rises from 0. */
  public List<Link> added() {
    return claims.edits().added();
  }

  /** Returns the links whose weight falls to 0. */
  public List<Link> removed() {
    return claims.edits().removed();
  }

  /** Returns each cluster's part. */
  public List<ClusterDesign> clusters() {
    return clusters;
  }

  /**
   * Returns a lower bound on μ after the edits, if the plan is balanced and feasible. It is for
   * equal weights on the nodes wherever those are enough.
   */
  public OptionalDouble mu() {
    return claims.mu();
  }

  /** Returns the μ that a balanced plan had to reach. */
  public OptionalDouble minMu() {
    return claims.goal().minMu();
  }

  /** Returns the limit above which no weight is raised, if there is one. */
  public OptionalDouble maxWeight() {
    return rules.maxWeight();
  }

  /**
   * Returns what becomes of internal links. A balanced plan edits them freely unless they are kept.
   */
  public InternalLinks internal() {
    return claims.goal().internal();
  }

  /** Returns the rules that the edits respect. */
  public List<Rule> rules() {
    return rules.list();
  }

  /** Returns those of the {@link #rules} that constraints can hold. */
  public Constraints constraints() {
    return rules.constraints();
  }

  /** Returns the oscillators and their threshold, if σ was given. */
  public Optional<Dynamics> dynamics() {
    return claims.dynamics();
  }

  /**
   * Returns whether the clusters are proved to synchronize with no edit at all, as one with every
   * node that can influence them, or else each by itself; empty if that was not examined.
   */
  public Optional<Boolean> alreadyProved() {
    return claims.unedited().map(Evidence.Unedited::proved);
  }

  /** Returns the bound on each cluster's coupled error that the plan was designed for, if any. */
  public OptionalDouble maxError() {
    return Evidence.find(claims.evidence(), Evidence.MaxError.class).stream()
        .mapToDouble(Evidence.MaxError::most)
        .findFirst();
  }

  /** Returns how many nodes in no cluster are proved to join them, if no edit is needed. */
  public OptionalInt joiningNodes() {
    return claims.unedited().stream()
        .filter(Evidence.Unedited::proved)
        .mapToInt(Evidence.Unedited::others)
        .findFirst();
  }

  /** Returns the weakest guarantee among the clusters. */
  public Guarantee guarantee() {
    return claims.guarantee();
  }

  /** Returns the weakest among the clusters' {@link ClusterDesign#guarantee(Dynamics)}. */
  public Guarantee guarantee(Dynamics other) {
    return clusters.stream()
        .map(cluster -> cluster.guarantee(other))
        .reduce(Guarantee::weaker)
        .orElse(Guarantee.NONE);
  }

  /** Returns what the plan was made from. */
  public Origin origin() {
    return new Origin(claims);
  }

  /** Returns a network as the plan counts it: as it is, or else its view without weights. */
  public Network coupling(Network network) {
    return Views.coupling(claims.goal(), network);
  }

  /** Returns whether this is the network that the plan was made for. */
  public boolean madeFor(Network network) {
    return claims.mismatch(Views.source(claims.goal(), network, Map.of())).isEmpty();
  }

  /**
   * Returns the network with the edits made.
   *
   * @throws InputException if the plan is infeasible or was made for another network
   */
  public Network apply(Network network) {
    if (status() == Status.INFEASIBLE) {
      throw new InputException("the plan is infeasible, so it has no edits to make");
    }
    Optional<CharSequence> mismatch =
        claims.mismatch(Views.source(claims.goal(), network, Map.of()));
    if (mismatch.isPresent()) {
      throw new InputException(mismatch.get());
    }
    return Views.apply(claims.goal(), network, edits());
  }

  /**
   * Returns the system that the edits leave, with the plan's model, σ and use of weights.
   *
   * @throws InputException if the plan has no σ, or cannot be applied
   */
  public CoupledSystem system(Network network) {
    Dynamics known = dynamics().orElseThrow(Sigma::missing);
    return Views.system(claims.goal(), apply(network), known);
  }

  Claims claims() {
    return claims;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Design that && claims.equals(that.claims);
  }

  @Override
  public int hashCode() {
    return claims.hashCode();
  }

  @Override
  public String toString() {
    return "%s plan of %s at cost %s"
        .formatted(Text.word(status()), Text.count(edits().size(), "edit"), Text.number(cost()));
  }
}
