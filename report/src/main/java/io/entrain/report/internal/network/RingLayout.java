package io.entrain.report.internal.network;

import io.entrain.report.internal.svg.Box;
import io.entrain.report.internal.svg.Font;
import io.entrain.report.internal.svg.Label;
import io.entrain.report.internal.svg.Names;
import io.entrain.report.internal.svg.Svg;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Places a neighbourhood as two rings: the clusters inside, and outside their successors on the
 * right and the nodes that they stop listening to on the left. Every link is then a spoke, and
 * every name has a place, where a force layout of a hundred neighbours would be a tangle.
 */
final class RingLayout {
  private static final double CENTRE_X = Svg.WIDTH / 2.0;
  private static final double LARGEST_RADIUS = 310;
  private static final double LONGEST_NAME = 96;
  private static final double SMALLEST_NAME = 8;

  private final Scene scene;
  private final int members;
  private final int slots;
  private final double nameRoom;
  private final double radius;
  private final double centreY;
  private final List<Placement.Spot> spots = new ArrayList<>();
  private final Svg names = new Svg();

  private RingLayout(Scene scene) {
    this.scene = scene;
    members = scene.clusterNodes();
    int outside = scene.nodes().size() - members;
    slots = outside + 2 * Math.max(1, outside / 40);
    double widest =
        2 * Placement.radiusForNames(scene.nodes().subList(members, members + outside)) - 9;
    double wanted = Math.max(Math.max(150, 110 + 9.0 * members), 2.4 * slots);
    double room = Math.min(widest, LONGEST_NAME) + 12;
    double withNames = Math.min(wanted, Math.min(LARGEST_RADIUS, CENTRE_X - 4 - room));
    boolean named = 2 * Math.PI * withNames / slots >= SMALLEST_NAME + 0.5;
    nameRoom = named ? room : 0;
    radius = named ? withNames : LARGEST_RADIUS;
    centreY = radius + nameRoom + 10;
  }

  static Placement place(Scene scene) {
    RingLayout layout = new RingLayout(scene);
    layout.placeClusters();
    layout.placeNeighbours();
    return new Placement(
        layout.spots,
        new Box(0, 0, Svg.WIDTH, 2 * layout.centreY),
        layout.names,
        2 * layout.centreY,
        layout.note());
  }

  private String note() {
    if (members == scene.nodes().size()) {
      return "The nodes are on a ring, cluster by cluster.";
    }
    boolean dropped =
        scene.nodes().stream().anyMatch(node -> !node.inCluster() && !node.successor());
    return "Cluster nodes are on the inner ring and the others on the outer"
        + (dropped ? ", successors to the right." : ".");
  }

  private void placeClusters() {
    double ring =
        members == scene.nodes().size()
            ? radius - 20
            : Math.min(
                (4 * members > 3 * scene.nodes().size() ? 0.75 : 0.56) * radius,
                Math.max(0.3 * radius, 8.5 * members));
    double pitch = 2 * ring * StrictMath.sin(Math.PI / Math.max(2, members));
    double roomy = Placement.radiusForNames(scene.nodes().subList(0, members));
    boolean inside = roomy <= 28 && 2.6 * roomy <= pitch;
    for (int i = 0; i < members; i++) {
      double angle = 2 * Math.PI * i / members;
      spots.add(
          new Placement.Spot(
              CENTRE_X + ring * StrictMath.sin(angle),
              centreY - ring * StrictMath.cos(angle),
              inside ? roomy : Math.min(9, 0.36 * pitch),
              inside ? Placement.Naming.INSIDE : Placement.Naming.BESIDE));
    }
  }

  // Each side is sorted by the height of the cluster nodes whose links to it change, so that edits
  // run in bundles.
  private void placeNeighbours() {
    int size = scene.nodes().size();
    double[] heights = new double[size];
    int[] edits = new int[size];
    for (Scene.Tie tie : scene.ties()) {
      if (tie.fate() != LinkFate.KEPT) {
        Placement.Spot listener = spots.get(tie.listener());
        heights[tie.successor()] += listener.y() - centreY + (listener.x() - CENTRE_X) / 100;
        edits[tie.successor()]++;
      }
    }
    List<Integer> right = new ArrayList<>();
    List<Integer> left = new ArrayList<>();
    for (int node = members; node < size; node++) {
      heights[node] /= Math.max(1, edits[node]);
      (scene.nodes().get(node).successor() ? right : left).add(node);
      spots.add(spots.get(0));
    }
    Comparator<Integer> downwards = Comparator.comparingDouble(node -> heights[node]);
    right.sort(downwards);
    left.sort(downwards);
    placeSide(right, 1);
    placeSide(left, -1);
  }

  private void placeSide(List<Integer> nodes, int side) {
    double turn = Math.min(2 * Math.PI / slots, 0.5);
    double pitch = turn * radius;
    double roomy = Placement.radiusForNames(scene.nodes().subList(members, scene.nodes().size()));
    boolean inside = roomy <= 17 && 3 * roomy <= pitch;
    double dot = inside ? roomy : Math.max(1.6, Math.min(6, 0.36 * pitch));
    for (int i = 0; i < nodes.size(); i++) {
      double angle = turn * (i - (nodes.size() - 1) / 2.0);
      double outX = side * StrictMath.cos(angle);
      double outY = StrictMath.sin(angle);
      Placement.Spot spot =
          new Placement.Spot(
              CENTRE_X + radius * outX,
              centreY + radius * outY,
              dot,
              inside ? Placement.Naming.INSIDE : Placement.Naming.NONE);
      spots.set(nodes.get(i), spot);
      if (nameRoom > 0 && !inside) {
        name(scene.nodes().get(nodes.get(i)).name(), spot, outX, outY, pitch);
      }
    }
  }

  // A name is level where its neighbours leave room, and else points away from the centre.
  private void name(String name, Placement.Spot spot, double outX, double outY, double pitch) {
    Font font = Font.SMALL.sized(Math.min(Placement.NAME_SIZE, pitch - 0.5));
    Label label = Names.fitted(name, LONGEST_NAME, font.size());
    double reach = spot.radius() + 5;
    if (pitch >= nameRoom + 8) {
      names.text(
          spot.x() + outX * (reach + label.width(font.size()) / 2),
          spot.y() + outY * (reach + font.size() / 2),
          label,
          font.centred());
    } else {
      names.turnedText(
          spot.x() + reach * outX,
          spot.y() + reach * outY,
          Math.toDegrees(StrictMath.atan(outY / outX)),
          label,
          outX < 0 ? font.ending() : font);
    }
  }
}
