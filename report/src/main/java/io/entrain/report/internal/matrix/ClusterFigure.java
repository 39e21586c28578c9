package io.entrain.report.internal.matrix;

import io.entrain.core.internal.Text;
import io.entrain.report.internal.network.ClusterGraph;
import io.entrain.report.internal.network.ClusterNetwork;
import io.entrain.report.internal.network.EditedNetwork;
import io.entrain.report.internal.page.Captioned;
import io.entrain.report.internal.page.ClusterNames;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.svg.ColourScale;
import io.entrain.report.internal.svg.Extent;
import io.entrain.report.internal.svg.Figure;
import io.entrain.report.internal.svg.Ink;
import io.entrain.report.internal.svg.Svg;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What each cluster receives from each other: as arrows while they are few, and else as a matrix.
 */
public final class ClusterFigure {
  private static final int MOST_CLUSTERS = 150;
  private static final int MOST_NAMED = 60;
  private static final int MOST_OUTSIDERS = 6;
  private static final Header.Group CLUSTERS =
      new Header.Group("Cluster listened to", "Cluster", Ink.BLUE);

  private ClusterFigure() {}

  /** Returns the figure; empty if no cluster listens to anything outside itself. */
  public static Optional<Captioned> draw(EditedNetwork edited) {
    ClusterNetwork cells = ClusterNetwork.of(edited, MOST_CLUSTERS, MOST_OUTSIDERS);
    if (cells.links() == 0) {
      return Optional.empty();
    }
    Optional<Figure> graph = ClusterGraph.draw(cells, edited);
    int clusters = edited.clusters().size();
    String amount = edited.weighting().amount();
    return Optional.of(
        new Captioned(
            graph.orElseGet(
                () ->
                    matrix(cells, edited.names(), Prose.capital(amount) + " that a node receives")),
            "The network of clusters after the edits. "
                + (graph.isPresent()
                    ? "An arrow carries the "
                        + amount
                        + " that every node of the listening cluster receives from the other end."
                    : "An entry is the "
                        + amount
                        + " that every node of the row's cluster receives from the column's.")
                + " Links inside a cluster are left out."
                + (cells.clusters() < clusters
                    ? " Shown are the first "
                        + cells.clusters()
                        + " of "
                        + Text.count(clusters, "cluster")
                        + "; the last column is the sum over all further nodes."
                    : cells.pooled()
                        ? (graph.isPresent() ? " “Others”" : " The last column")
                            + " is the sum over the nodes outside all clusters, each of which is balanced by itself."
                        : "")));
  }

  private static Figure matrix(ClusterNetwork cells, ClusterNames names, String title) {
    List<Header> columns = new ArrayList<>();
    for (int cell = 0; cell < cells.names().size(); cell++) {
      boolean cluster = cell < cells.clusters();
      // Where there is no room for a name on every row, groups of one get some of their names.
      Header.Group group =
          !cluster
              ? Header.Group.OTHERS
              : cells.clusters() > MOST_NAMED ? Header.Group.of(names, cell) : CLUSTERS;
      columns.add(
          new Header(cell, cluster && group.isCluster() ? "" : cells.names().get(cell), group));
    }
    ColourScale scale =
        WeightMatrix.scale(
            Extent.of(
                cells.received().stream()
                    .flatMap(totals -> totals.values().stream())
                    .mapToDouble(total -> total)
                    .toArray()),
            title);
    Svg svg = new Svg();
    double bottom =
        MatrixFrame.draw(
            svg,
            columns.subList(0, cells.clusters()),
            columns,
            cells.clusters() > MOST_NAMED ? "Listener" : "Listening cluster",
            List.of(
                new MatrixFrame.Panel(
                    "",
                    block ->
                        block.shade(
                            (row, column) ->
                                cells.received().get(row).getOrDefault(column, Double.NaN),
                            scale))));
    return svg.finish(
        "clusters", "The network of clusters", scale.drawBar(svg, Svg.WIDTH / 2.0, bottom));
  }
}
