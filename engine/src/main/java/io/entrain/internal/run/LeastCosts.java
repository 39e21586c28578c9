package io.entrain.internal.run;

import io.entrain.Request;
import io.entrain.core.ClusterDesign;
import io.entrain.core.Design;
import io.entrain.core.InternalLinks;
import io.entrain.core.Network;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Spectrum;
import io.entrain.core.Status;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.internal.Surcharges;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The least cost of each cluster as a function of k. */
public final class LeastCosts {
  private static final int POINTS = 24;
  private static final int MAX_CLUSTERS = 8;

  private LeastCosts() {}

  public static List<RunData.Cost> of(
      Function<Request, Design> designer, Network network, Request request, Design design) {
    // Only a budget of edits or a concave cost needs a slow solver, and a figure should not wait.
    Request exact =
        design.constraints().maxEditsPerNode().isPresent()
                || !Surcharges.of(design.origin().options()).convex()
            ? request.withTimeLimit(Duration.ofSeconds(1))
            : request.withSolver("greedy");
    List<RunData.Cost> points = new ArrayList<>();
    for (int index = 0;
        !design.balanced() && index < Math.min(MAX_CLUSTERS, design.clusters().size());
        index++) {
      ClusterDesign cluster = design.clusters().get(index);
      Request alone = exact.withClusters(List.of(cluster.nodes())).withoutSigma();
      for (double least : leasts(design, cluster, network.size() - cluster.nodes().size())) {
        try {
          Design other = designer.apply(alone.withMinTotal(least));
          if (other.status() != Status.FEASIBLE) {
            OptionalDouble cost =
                other.status() == Status.OPTIMAL
                    ? OptionalDouble.of(other.cost())
                    : OptionalDouble.empty();
            points.add(new RunData.Cost(index, least, cost, sigmaAbove(design, cluster, least)));
          }
        } catch (NoAnswerException | UnsupportedProblemException e) {
          // The figure does without what the quick solver cannot find or does not take.
          break;
        }
      }
    }
    return points;
  }

  /** The curve is flat up to the total that is worth having anyway, so it goes past that. */
  private static Set<Double> leasts(Design design, ClusterDesign cluster, int outside) {
    Set<Double> leasts = new TreeSet<>(List.of(cluster.minTotal(), cluster.total()));
    totalsAround(design, cluster.total(), outside).forEach(leasts::add);
    return leasts;
  }

  private static OptionalDouble sigmaAbove(Design design, ClusterDesign cluster, double least) {
    double reach = least + cluster.spectrum().map(Spectrum::mu).orElse(0.0);
    return design.dynamics().orElseThrow().qBar().stream()
        .filter(unused -> reach > 0)
        .map(qBar -> qBar / reach)
        .findFirst();
  }

  /** Returns evenly spaced totals from the least that can be asked for to well past this one. */
  private static DoubleStream totalsAround(Design design, double total, int outside) {
    boolean weighted = design.weighted();
    double first = weighted || design.internal() == InternalLinks.KEEP ? 0 : 1;
    double last =
        weighted ? (total > 0 ? 2 * total : 1) : Math.min(outside, Math.max(10, 2 * total));
    DoubleStream even =
        IntStream.rangeClosed(0, POINTS).mapToDouble(i -> first + (last - first) * i / POINTS);
    return weighted ? even : even.map(Math::floor);
  }
}
