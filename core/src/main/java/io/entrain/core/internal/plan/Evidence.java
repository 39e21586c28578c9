package io.entrain.core.internal.plan;

import io.entrain.core.Dynamics;
import io.entrain.core.Imperfections;
import io.entrain.core.Spectrum;
import io.entrain.core.internal.NaturalOrder;
import io.entrain.core.internal.problem.Potentials;
import io.entrain.core.internal.proof.error.Damping;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A reason to believe a plan. A plan has a list of these, and so has each of its clusters, with one
 * of each kind at most. Each kind has one checker, in {@code check}, and one JSON form, in {@code
 * io}.
 */
public sealed interface Evidence {
  /** Returns a list in one order, so that plans are equal however they were put together. */
  static List<Evidence> ordered(List<Evidence> all) {
    List<Evidence> sorted = new ArrayList<>(all);
    sorted.sort(Comparator.comparing(one -> one.getClass().getName()));
    return List.copyOf(sorted);
  }

  /** Returns the evidence of one kind in a list. */
  static <E extends Evidence> Optional<E> find(List<Evidence> all, Class<E> kind) {
    for (Evidence one : all) {
      if (kind.isInstance(one)) {
        return Optional.of(kind.cast(one));
      }
    }
    return Optional.empty();
  }

  /** The oscillators and σ, with q̄ and its certificate if there are any. */
  record Threshold(Dynamics dynamics) implements Evidence {}

  /** A lower bound on μ of the balanced clusters after the edits. */
  record BalancedMu(double mu) implements Evidence {}

  /**
   * Says that μ is proved tier by tier, and not with equal weights on all nodes.
   *
   * @param ofLeaders by name, each weight that is not 1
   */
  record NodeWeights(Map<String, Double> ofLeaders) implements Evidence {
    public NodeWeights {
      SortedMap<String, Double> sorted = new TreeMap<>(NaturalOrder::compare);
      sorted.putAll(ofLeaders);
      ofLeaders = Collections.unmodifiableMap(sorted);
    }
  }

  /**
   * The network without edits, in which the clusters and all that can influence them are one cell.
   *
   * @param proved whether σμ > q̄ there
   * @param mu a lower bound on μ, if proved
   * @param others how many nodes of the cell are in no cluster, if proved
   * @param apart whether the clusters are instead balanced as they are, each a cell
   * @param weights those with which μ is proved, unless they are equal
   */
  record Unedited(
      boolean proved, double mu, int others, boolean apart, Optional<NodeWeights> weights)
      implements Evidence {
    public static final Unedited UNPROVED = new Unedited(false, 0, 0);

    public Unedited(boolean proved, double mu, int others) {
      this(proved, mu, others, false, Optional.empty());
    }
  }

  /**
   * A bound on every cluster's error in the coupled variables, under these imperfections.
   *
   * @param dampings the margins that a force on an uncoupled variable needs
   */
  record MaxError(double most, Imperfections imperfections, List<Damping> dampings)
      implements Evidence {
    public MaxError {
      dampings = List.copyOf(dampings);
    }
  }

  /**
   * The worst cluster's relative error in runs that the search for the plan never saw. It proves
   * nothing.
   *
   * @param errors one for each seed from the first on; infinite if the run diverged
   * @param conditions the imperfections of those runs, in words
   */
  record Measurement(List<Double> errors, long firstSeed, List<String> conditions)
      implements Evidence {
    public Measurement {
      errors = List.copyOf(errors);
      conditions = List.copyOf(conditions);
    }
  }

  /** Of one cluster: λ, the price of one more unit in total, from which its lower bound follows. */
  record Multiplier(double lambda) implements Evidence {}

  /**
   * What bounds the cost of the blocks between clusters, where the checker cannot minimize it
   * alone.
   */
  record BlockPotentials(List<Potentials> blocks) implements Evidence {
    public BlockPotentials {
      blocks = List.copyOf(blocks);
    }
  }

  /**
   * Of one balanced cluster: the prices from which its lower bound follows.
   *
   * @param ofMean the price of one more unit in the mean of its eigenvalues
   * @param ofInflow the price of one unit less under the ceiling on its inflow
   */
  record TotalPrices(double ofMean, double ofInflow) implements Evidence {
    public static final TotalPrices NONE = new TotalPrices(0, 0);
  }

  /** Of one cluster: what its kept internal links add to stability. */
  record KeptLinks(Spectrum spectrum) implements Evidence {}
}
