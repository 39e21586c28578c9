package io.entrain.report.internal.network;

import io.entrain.core.Network;
import io.entrain.core.Positions;
import io.entrain.core.internal.Text;
import io.entrain.report.internal.svg.Axis;
import io.entrain.report.internal.svg.Box;
import io.entrain.report.internal.svg.Evenly;
import io.entrain.report.internal.svg.Extent;
import io.entrain.report.internal.svg.Font;
import io.entrain.report.internal.svg.Ink;
import io.entrain.report.internal.svg.Label;
import io.entrain.report.internal.svg.Names;
import io.entrain.report.internal.svg.Outline;
import io.entrain.report.internal.svg.Pen;
import io.entrain.report.internal.svg.Plot;
import io.entrain.report.internal.svg.Svg;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Places nodes at their given positions, to one scale in both directions. Latitude and longitude
 * are drawn as a rectangular grid that is true at the middle latitude. Nodes without a position get
 * rows of their own above the axes, so that none is shown where it is not.
 */
final class MapLayout {
  private static final double TOP = 10;
  private static final double TALLEST = 540;
  private static final double PADDING = 28;
  private static final double SHELF_ROW = 40;
  private static final int MOST_BYSTANDERS = 700;

  private final Positions positions;
  private final boolean globe;
  private final double westEdge;

  private MapLayout(Scene scene, Positions positions) {
    this.positions = positions;
    globe = positions.geometry() == Positions.Geometry.GLOBE;
    westEdge = globe ? westEdge(scene, positions) : 0;
  }

  /** Returns whether the scene has two different positions, without which there is no scale. */
  static boolean suits(Scene scene, Positions positions) {
    MapLayout layout = new MapLayout(scene, positions);
    Extent across = Extent.of(layout.coordinates(scene, true));
    Extent up = Extent.of(layout.coordinates(scene, false));
    double span = Math.max(across.span(), up.span());
    return span > 1e-5 * Math.max(Math.abs(across.middle()), Math.abs(up.middle()))
        && span > 1e-290
        && span < 1e290;
  }

  static Placement place(Scene scene, Network network, Positions positions) {
    MapLayout layout = new MapLayout(scene, positions);
    double[] xs = layout.coordinates(scene, true);
    double[] ys = layout.coordinates(scene, false);
    List<Integer> unplaced = new ArrayList<>();
    for (int i = 0; i < xs.length; i++) {
      if (Double.isNaN(xs[i])) {
        unplaced.add(i);
      }
    }
    int columns = Math.max(1, Math.min(unplaced.size(), Math.max(12, (unplaced.size() + 5) / 6)));
    int rows = (unplaced.size() + columns - 1) / columns;
    Plot plot =
        layout.plot(Extent.of(xs), Extent.of(ys), TOP + (rows == 0 ? 0 : 36 + SHELF_ROW * rows));
    plot.frame();
    String note =
        layout.globe
            ? "Nodes are at their given latitude and longitude."
            : positions.geometry() == Positions.Geometry.SPACE
                ? "Nodes are at their given x and y; z is not shown."
                : "Nodes are at their given positions.";
    if (!scene.whole()) {
      note += layout.drawBystanders(scene, network, plot);
    }
    for (int i = 0; i < xs.length; i++) {
      xs[i] = plot.x(xs[i]);
      ys[i] = plot.y(ys[i]);
    }
    Box map = plot.box();
    if (rows > 0) {
      shelve(unplaced, columns, xs, ys, plot);
      note +=
          " The dashed box holds " + Text.count(unplaced.size(), "node") + " without a position.";
    }
    Box area = new Box(map.left(), TOP, map.width(), map.bottom() - TOP);
    return new Placement(
        Placement.spots(scene, xs, ys), area, plot.svg(), map.bottom() + Plot.FOOT, note);
  }

  // The map is cut in the widest gap between longitudes, so a Pacific network stays in one piece.
  private static double westEdge(Scene scene, Positions positions) {
    double[] longitudes =
        scene.nodes().stream()
            .filter(node -> positions.has(node.number()))
            .mapToDouble(node -> Math.IEEEremainder(positions.coordinate(node.number(), 1), 360))
            .sorted()
            .toArray();
    double edge = -180;
    double widest = 0;
    for (int i = 0; i < longitudes.length; i++) {
      double gap =
          longitudes[i] - (i == 0 ? longitudes[longitudes.length - 1] - 360 : longitudes[i - 1]);
      if (gap > widest) {
        widest = gap;
        edge = longitudes[i] - gap / 2;
      }
    }
    return edge;
  }

  private double[] coordinates(Scene scene, boolean across) {
    double[] values = new double[scene.nodes().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = coordinate(scene.nodes().get(i).number(), across);
    }
    return values;
  }

  private double coordinate(int node, boolean across) {
    if (!positions.has(node)) {
      return Double.NaN;
    }
    double value = positions.coordinate(node, across == globe ? 1 : 0);
    return globe && across ? value - 360 * Math.floor((value - westEdge) / 360) : value;
  }

  private Plot plot(Extent across, Extent up, double top) {
    double squeeze = globe ? Math.max(0.2, StrictMath.cos(Math.toRadians(up.middle()))) : 1;
    double left = 76;
    double width = Svg.WIDTH - left - 24;
    double scale =
        Math.min(
            (width - 2 * PADDING) / (across.span() * squeeze), (TALLEST - 2 * PADDING) / up.span());
    double height = Math.max(160, up.span() * scale + 2 * PADDING);
    double halfAcross = width / 2 / (scale * squeeze);
    double halfUp = height / 2 / scale;
    Axis horizontal =
        Axis.exact(
            across.middle() - halfAcross,
            across.middle() + halfAcross,
            6,
            Label.math(globe ? "Longitude" : "Position $x$"));
    Axis vertical =
        Axis.exact(
            up.middle() - halfUp,
            up.middle() + halfUp,
            Math.max(3, (int) (height / 90)),
            Label.math(globe ? "Latitude" : "Position $y$"));
    if (globe) {
      horizontal = inDegrees(horizontal, Double.POSITIVE_INFINITY, "E", "W");
      vertical = inDegrees(vertical, 90, "N", "S");
    }
    double start = Math.min(Math.max(vertical.margin(), left - 16), left + 20);
    return new Plot(new Svg(), new Box(start, top, width, height), horizontal, vertical);
  }

  private static Axis inDegrees(Axis axis, double limit, String positive, String negative) {
    List<Axis.Tick> ticks = new ArrayList<>();
    for (Axis.Tick tick : axis.ticks()) {
      double degrees = Math.IEEEremainder(tick.value(), 360);
      String side = degrees % 180 == 0 ? "" : degrees > 0 ? positive : negative;
      if (Math.abs(tick.value()) <= limit) {
        ticks.add(
            new Axis.Tick(
                tick.value(), Label.plain(Text.number(Math.abs(degrees), 8) + "°" + side)));
      }
    }
    return axis.withTicks(ticks);
  }

  private String drawBystanders(Scene scene, Network network, Plot plot) {
    BitSet shown = new BitSet();
    for (Scene.Node node : scene.nodes()) {
      shown.set(node.number());
    }
    List<Integer> inView = new ArrayList<>();
    for (int node = shown.nextClearBit(0);
        node < network.size();
        node = shown.nextClearBit(node + 1)) {
      if (plot.box().contains(plot.x(coordinate(node, true)), plot.y(coordinate(node, false)))) {
        inView.add(node);
      }
    }
    for (int node : Evenly.sample(inView, MOST_BYSTANDERS)) {
      plot.svg().group("class", "bystander");
      plot.svg().tooltip(Names.shown(network.name(node)));
      plot.svg()
          .fill(
              new Outline()
                  .circle(plot.x(coordinate(node, true)), plot.y(coordinate(node, false)), 1.8),
              Ink.FAINT.colour());
      plot.svg().endGroup();
    }
    return inView.isEmpty()
        ? ""
        : " Grey dots are "
            + (inView.size() > MOST_BYSTANDERS ? "a sample of " : "")
            + "the other nodes in this area.";
  }

  private static void shelve(
      List<Integer> nodes, int columns, double[] xs, double[] ys, Plot plot) {
    Box shelf = new Box(plot.box().left(), TOP, plot.box().width(), plot.box().top() - TOP - 10);
    plot.svg().stroke(new Outline().box(shelf), new Pen(Ink.FAINT, 0.8, "3 3"));
    plot.svg()
        .text(
            shelf.left() + 8, TOP + 13, Label.plain("No position given"), Font.SMALL.in(Ink.MUTED));
    for (int i = 0; i < nodes.size(); i++) {
      int row = i / columns;
      xs[nodes.get(i)] = shelf.left() + shelf.width() * (i % columns + 0.5) / columns;
      ys[nodes.get(i)] = TOP + 44 + SHELF_ROW * row;
    }
  }
}
