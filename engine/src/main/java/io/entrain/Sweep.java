package io.entrain;

import io.entrain.core.Guarantee;
import io.entrain.core.InputException;
import io.entrain.core.Status;
import io.entrain.core.internal.Sigma;
import io.entrain.core.internal.Text;
import io.entrain.simulation.ClusterResult.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * The cost of a plan and the synchronization that it brings, over a grid of σ and k. The theory
 * guarantees a cluster where σ(successors + μ) > q̄.
 *
 * @param grid the values of σ and k
 * @param model the name of the oscillator
 * @param qBar the threshold q̄, proved or assumed, if there is one
 * @param clusters the clusters, in the order given
 * @param runs the number of runs in each cell
 * @param seed the seed of the random starts, which are the same in every cell
 * @param cells one for each point of the grid, ordered by σ and then by k
 */
public record Sweep(
    Grid grid,
    String model,
    OptionalDouble qBar,
    List<Cluster> clusters,
    int runs,
    long seed,
    List<Cell> cells) {
  /** Copies the lists. */
  public Sweep {
    clusters = List.copyOf(clusters);
    cells = List.copyOf(cells);
  }

  /** Returns the cell at these positions in the grid's lists. */
  public Cell cell(int sigmaIndex, int kIndex) {
    return cells.get(sigmaIndex * grid.ks().size() + kIndex);
  }

  /**
   * The points of a sweep: every σ with every k, up to {@value #MAX_CELLS} cells.
   *
   * @param sigmas the coupling strengths, ascending
   * @param ks the least numbers of successors to ask for, ascending
   */
  public record Grid(List<Double> sigmas, List<Integer> ks) {
    /** The most cells in a sweep. */
    public static final int MAX_CELLS = 100_000;

    /**
     * Sorts the values and drops repeats.
     *
     * @throws InputException if a list is empty, a value is out of range, or the cells are too many
     */
    public Grid {
      sigmas = sigmas.stream().sorted().distinct().toList();
      ks = ks.stream().sorted().distinct().toList();
      long cells = (long) sigmas.size() * ks.size();
      if (cells == 0) {
        throw new InputException("a sweep needs at least one --sigma and one --k");
      }
      if (cells > MAX_CELLS) {
        throw new InputException(
            "the grid has %s, but a sweep takes at most %s; give fewer values of --sigma or --k"
                .formatted(Text.count(cells, "cell"), Text.count(MAX_CELLS, "cell")));
      }
      for (double sigma : sigmas) {
        Sigma.checked(sigma);
      }
      if (ks.get(0) < 0) {
        throw new InputException("--k must be 0 or more, not " + ks.get(0));
      }
    }

    /** Returns the number of cells. */
    public int size() {
      return sigmas.size() * ks.size();
    }
  }

  /**
   * A cluster of a sweep.
   *
   * @param nodes the names of its nodes
   * @param mu μ, what its internal links add to its successors; 0 if they are removed
   */
  public record Cluster(List<String> nodes, double mu) {
    /** Copies the names. */
    public Cluster {
      nodes = List.copyOf(nodes);
    }
  }

  /**
   * One point of the grid. Its methods give the worst among the clusters.
   *
   * @param sigma the coupling strength σ
   * @param k the least number of successors that was asked for
   * @param status how good the plan is known to be
   * @param outcomes one for each cluster; none if the plan is infeasible
   */
  public record Cell(double sigma, int k, Status status, List<Outcome> outcomes) {
    /** Copies the list. */
    public Cell {
      outcomes = List.copyOf(outcomes);
    }

    /** Returns the cost of all edits; empty if the plan is infeasible. */
    public OptionalDouble cost() {
      return outcomes.isEmpty()
          ? OptionalDouble.empty()
          : OptionalDouble.of(outcomes.stream().mapToDouble(Outcome::cost).sum());
    }

    /** Returns the weakest guarantee. */
    public Guarantee guarantee() {
      return outcomes.stream()
          .map(Outcome::guarantee)
          .reduce(Guarantee::weaker)
          .orElse(Guarantee.NONE);
    }

    /** Returns whether every cluster is proved to synchronize. */
    public boolean certified() {
      return !outcomes.isEmpty() && outcomes.stream().allMatch(Outcome::certified);
    }

    /** Returns the worst verdict; empty if the plan is infeasible. */
    public Optional<Verdict> verdict() {
      return outcomes.stream().map(Outcome::verdict).reduce(Verdict::worse);
    }

    /** Returns whether every cluster synchronized in every run. */
    public boolean isSynchronized() {
      return verdict().equals(Optional.of(Verdict.SYNCHRONIZED));
    }

    /** Returns whether a run left all bounds. */
    public boolean diverged() {
      return outcomes.stream().anyMatch(outcome -> outcome.verdict() == Verdict.DIVERGED);
    }

    /** Returns the least share of runs that synchronized; empty if the plan is infeasible. */
    public OptionalDouble fractionSynchronized() {
      return outcomes.stream().mapToDouble(Outcome::fractionSynchronized).min();
    }

    /** Returns the largest transverse exponent; empty unless every cluster has one. */
    public OptionalDouble transverseExponent() {
      return largest(Outcome::transverseExponent);
    }

    /** Returns the longest time to synchronize; empty unless every cluster has one. */
    public OptionalDouble timeToSynchronize() {
      return largest(Outcome::timeToSynchronize);
    }

    private OptionalDouble largest(Function<Outcome, OptionalDouble> measure) {
      return outcomes.stream().map(measure).allMatch(OptionalDouble::isPresent)
          ? outcomes.stream().map(measure).mapToDouble(OptionalDouble::getAsDouble).max()
          : OptionalDouble.empty();
    }
  }

  /**
   * How one cluster fared in one cell.
   *
   * @param successors how many successors the plan gives it; more than k if that is cheaper
   * @param cost the cost of its edits
   * @param guarantee what is proved for it with these successors at this σ
   * @param verdict the worst verdict among the runs
   * @param fractionSynchronized the share of the runs that synchronized
   * @param transverseExponent the mean rate at which small differences grow, if it was measured
   * @param timeToSynchronize the mean over the runs that synchronized, if any did
   * @param leftBox whether a run left the box of states that the certificate assumes
   */
  public record Outcome(
      int successors,
      double cost,
      Guarantee guarantee,
      Verdict verdict,
      double fractionSynchronized,
      OptionalDouble transverseExponent,
      OptionalDouble timeToSynchronize,
      boolean leftBox) {
    /** Returns whether there is a proof. An assumed threshold gives none. */
    public boolean certified() {
      return guarantee != Guarantee.NONE && guarantee != Guarantee.ASSUMED;
    }
  }
}
