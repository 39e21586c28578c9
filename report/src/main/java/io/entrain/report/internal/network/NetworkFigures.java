package io.entrain.report.internal.network;

import io.entrain.core.Direction;
import io.entrain.core.Network;
import io.entrain.core.Plan;
import io.entrain.core.Positions;
import io.entrain.core.internal.Text;
import io.entrain.report.internal.svg.Figure;
import io.entrain.report.internal.svg.Font;
import io.entrain.report.internal.svg.Ink;
import io.entrain.report.internal.svg.Label;
import io.entrain.report.internal.svg.Legend;
import io.entrain.report.internal.svg.Svg;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A network with a plan's edits, drawn in four ways.
 *
 * @param edits the network with both the added and the removed links
 * @param before the same drawing without the added links
 * @param after the same drawing without the removed links
 * @param caption what the drawings show and leave out
 * @param matrix who listens to whom, with a row for each cluster node
 */
public record NetworkFigures(
    Figure edits,
    Figure before,
    Figure after,
    String caption,
    Figure matrix,
    String matrixCaption) {
  private static final int MOST_NODES = 80;
  private static final int MOST_LINKS = 220;

  /** Draws the network, at its given positions if it has any and else from the seed. */
  public static NetworkFigures of(Network network, Plan plan, long seed) {
    Network rewired = network.rewire(plan.added(), plan.removed());
    Scene neighbourhood = Scene.neighbourhood(network, rewired, plan);
    boolean small =
        network.size() <= MOST_NODES && network.linkCount() + plan.added().size() <= MOST_LINKS;
    Scene scene = small ? Scene.whole(network, rewired, plan) : neighbourhood.thinned();
    Positions positions = network.positions().orElse(null);
    Placement placement =
        positions != null && MapLayout.suits(scene, positions)
            ? MapLayout.place(scene, network, positions)
            : small ? StressLayout.place(scene, seed) : RingLayout.place(scene);
    int clusters = plan.clusters().size();
    Arrows arrows = new Arrows(scene, placement, network.direction(), clusters);
    Map<Scene.Kind, Svg> links = new EnumMap<>(Scene.Kind.class);
    for (Scene.Kind kind : Scene.Kind.values()) {
      links.put(kind, arrows.layer(kind));
    }
    Layers layers =
        new Layers(
            scene,
            placement,
            arrows,
            links,
            NodeLayer.draw(scene, placement, clusters),
            network,
            clusters);
    MatrixFigure matrix = new MatrixFigure(neighbourhood, network.direction());
    return new NetworkFigures(
        layers.figure("network", "The network with its edits", Set.of()),
        layers.figure("network-before", "The network before the edits", Set.of(Scene.Kind.ADDED)),
        layers.figure("network-after", "The network after the edits", Set.of(Scene.Kind.REMOVED)),
        scope(scene, network, clusters) + " " + placement.note(),
        matrix.draw(),
        matrix.caption());
  }

  private static String scope(Scene scene, Network network, int clusters) {
    String size =
        Text.count(network.size(), "node") + " and " + Text.count(network.linkCount(), "link");
    if (scene.whole() && !scene.sampled()) {
      return "The whole network, which has " + size + " before the edits.";
    }
    return "With "
        + size
        + " the network is too large or dense to draw whole, so this is the neighbourhood of "
        + (clusters == 1 ? "the cluster: its nodes" : "the clusters: their nodes")
        + ", the nodes that they listen to before or after the edits, and the links by which they do."
        + (scene.sampled()
            ? " That is still "
                + Text.count(scene.nodesInScope(), "node")
                + " and "
                + Text.count(scene.linksInScope(), "link")
                + ", so an even sample is drawn: "
                + Text.count(scene.nodes().size(), "node")
                + " and "
                + Text.count(scene.ties().size(), "link")
                + "."
            : "");
  }

  private record Layers(
      Scene scene,
      Placement placement,
      Arrows arrows,
      Map<Scene.Kind, Svg> links,
      Svg nodes,
      Network network,
      int clusters) {
    Figure figure(String name, String title, Set<Scene.Kind> hidden) {
      Svg svg = new Svg();
      svg.include(placement.backdrop());
      Legend linkKey = new Legend();
      for (Map.Entry<Scene.Kind, Svg> layer : links.entrySet()) {
        if (!hidden.contains(layer.getKey())) {
          svg.include(layer.getValue());
        }
      }
      for (Scene.Kind kind :
          List.of(Scene.Kind.ADDED, Scene.Kind.REMOVED, Scene.Kind.KEPT, Scene.Kind.OTHER)) {
        if (!hidden.contains(kind) && scene.has(kind)) {
          linkKey.arrow(Label.plain(describe(kind, hidden)), arrows.pen(kind, 0.9));
        }
      }
      svg.include(nodes);
      double bottom = linkKey.draw(svg, nodeKey().draw(svg, placement.bottom() + 4));
      // The figure may be printed without its caption, and must not mislead then.
      String meaning =
          network.direction() == Direction.LISTENS
              ? "$u$ → $v$: $u$ listens to $v$"
              : "$u$ → $v$: $u$ drives $v$";
      String part =
          scene.whole() && !scene.sampled()
              ? ""
              : (scene.sampled() ? ". A sample of the neighbourhood: " : ". Neighbourhood only: ")
                  + scene.nodes().size()
                  + " of "
                  + Text.count(network.size(), "node");
      svg.text(
          Svg.WIDTH / 2.0,
          bottom + 10,
          Label.math(meaning + part),
          Font.SMALL.centred().in(Ink.MUTED));
      return svg.finish(name, title, bottom + 24);
    }

    private static String describe(Scene.Kind kind, Set<Scene.Kind> hidden) {
      return switch (kind) {
        case ADDED -> "Added link";
        case REMOVED -> hidden.isEmpty() ? "Removed link" : "Link to be removed";
        case KEPT -> "Kept link";
        case OTHER -> "Other link";
      };
    }

    private Legend nodeKey() {
      Legend key = new Legend();
      boolean numbered = clusters > 1 && clusters <= Symbols.CLUSTERS.size();
      for (int i = 0; i < (numbered ? clusters : 1); i++) {
        key.mark(
            Label.plain(numbered ? "Cluster " + (i + 1) : "Cluster node"),
            Symbols.CLUSTERS.get(i),
            5.5);
      }
      boolean successors = false;
      boolean others = false;
      for (Scene.Node node : scene.nodes()) {
        successors |= node.successor();
        others |= !node.successor() && !node.inCluster();
      }
      if (successors) {
        key.mark(Label.plain("Successor"), Symbols.SUCCESSOR, 5.5);
      }
      return others
          ? key.mark(
              Label.plain(scene.whole() ? "Other node" : "No longer listened to"),
              Symbols.OTHER,
              5.5)
          : key;
    }
  }
}
