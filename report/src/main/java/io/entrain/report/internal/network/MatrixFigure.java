package io.entrain.report.internal.network;

import io.entrain.core.Direction;
import io.entrain.core.internal.Text;
import io.entrain.report.internal.svg.Box;
import io.entrain.report.internal.svg.Evenly;
import io.entrain.report.internal.svg.Figure;
import io.entrain.report.internal.svg.Font;
import io.entrain.report.internal.svg.Ink;
import io.entrain.report.internal.svg.Label;
import io.entrain.report.internal.svg.Legend;
import io.entrain.report.internal.svg.Names;
import io.entrain.report.internal.svg.Outline;
import io.entrain.report.internal.svg.Pen;
import io.entrain.report.internal.svg.Plot;
import io.entrain.report.internal.svg.Svg;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * The clusters' rows of the adjacency matrix. It stays readable where arrows are too many to
 * follow, and shows the condition itself: afterwards a cluster's rows are equal.
 */
final class MatrixFigure {
  private static final String TITLE = "The edits, with a row for each cluster node";
  private static final int MOST_ROWS = 40;
  private static final int MOST_COLUMNS = 150;
  private static final int COLUMNS_PER_BAND = 54;
  private static final double LONGEST_NAME = 90;
  private static final double NAME_SIZE = 10;
  private static final List<String> GROUPS =
      List.of("Cluster nodes", "Successors", "No longer listened to");

  private final Scene scene;
  private final Direction direction;
  private final List<Integer> rows;
  private final List<Integer> columns;
  private final Map<Integer, Scene.Kind> cells = new HashMap<>();
  private final boolean complete;

  MatrixFigure(Scene scene, Direction direction) {
    this.scene = scene;
    this.direction = direction;
    List<Integer> members = new ArrayList<>();
    for (int node = 0; node < scene.clusterNodes(); node++) {
      members.add(node);
    }
    rows = Evenly.sample(members, MOST_ROWS);
    TreeSet<Integer> heard = new TreeSet<>();
    for (Scene.Tie tie : scene.ties()) {
      cells.put(cell(tie.listener(), tie.successor()), tie.kind());
      heard.add(tie.successor());
    }
    columns = Evenly.sample(new ArrayList<>(heard), MOST_COLUMNS);
    complete = !scene.sampled() && rows.size() == members.size() && columns.size() == heard.size();
  }

  String caption() {
    return (direction == Direction.LISTENS
            ? "A mark is a link from the row's node to the column's"
            : "A mark is a link from the column's node to the row's")
        + ", by which the row's node listens. After the edits, all nodes of a cluster listen to the same nodes outside it."
        + (complete
            ? ""
            : " There are too many to show, so this is an even sample of "
                + Text.count(rows.size(), "row")
                + " and "
                + Text.count(columns.size(), "column")
                + ".");
  }

  Figure draw() {
    Svg svg = new Svg();
    double margin = 34 + widest(rows, Placement.NAME_SIZE);
    int bands = 1 + (columns.size() - 1) / COLUMNS_PER_BAND;
    int perBand = Math.max(1, (columns.size() + bands - 1) / bands);
    double pitch = Math.min(rows.size() > 12 ? 18 : 30, (Svg.WIDTH - 8 - margin) / perBand);
    double left = margin + (Svg.WIDTH - 8 - margin - pitch * perBand) / 2;
    double top = 6;
    if (columns.isEmpty()) {
      svg.text(
          Svg.WIDTH / 2.0,
          20,
          Label.plain("No cluster node listens to any node."),
          Font.BODY.centred());
      return svg.finish("edits", TITLE, 40);
    }
    for (int first = 0; first < columns.size(); first += perBand) {
      top =
          band(
                  svg,
                  columns.subList(first, Math.min(columns.size(), first + perBand)),
                  left,
                  top,
                  pitch)
              + 14;
    }
    Legend legend = new Legend();
    for (Scene.Kind kind : List.of(Scene.Kind.ADDED, Scene.Kind.REMOVED, Scene.Kind.KEPT)) {
      String word =
          kind == Scene.Kind.ADDED
              ? "Added link"
              : kind == Scene.Kind.REMOVED ? "Removed link" : "Kept link";
      legend.add(
          Label.plain(word),
          14,
          (target, x, y) -> paint(target, kind, symbol(new Outline(), kind, x, y, 14), 14));
    }
    return svg.finish("edits", TITLE, legend.draw(svg, top - 4) + 4);
  }

  private double band(Svg svg, List<Integer> nodes, double left, double top, double pitch) {
    boolean level = widest(nodes, NAME_SIZE) <= pitch - 2.5;
    double names = level ? 14 : widest(nodes, NAME_SIZE) + 2;
    double rowPitch = Math.max(12, pitch);
    Box box = new Box(left, top + 26 + names, pitch * nodes.size(), rowPitch * rows.size());
    Outline grid = new Outline();
    Outline rules = new Outline().box(box);
    int groupStart = 0;
    for (int i = 0; i < nodes.size(); i++) {
      Scene.Node node = scene.nodes().get(nodes.get(i));
      double x = left + pitch * (i + 0.5);
      if (level) {
        svg.text(
            x,
            box.top() - 10,
            Label.plain(node.name()),
            Font.SMALL
                .sized(
                    widest(nodes, Placement.NAME_SIZE) <= pitch - 4
                        ? Placement.NAME_SIZE
                        : NAME_SIZE)
                .centred());
      } else {
        svg.turnedText(
            x,
            box.top() - 5,
            -90,
            Names.fitted(node.name(), LONGEST_NAME, NAME_SIZE),
            Font.SMALL.sized(NAME_SIZE));
      }
      Scene.Node next = i + 1 < nodes.size() ? scene.nodes().get(nodes.get(i + 1)) : null;
      boolean ends = next == null || group(next) != group(node);
      (next != null && (ends || next.cluster() != node.cluster()) ? rules : grid)
          .move(x + pitch / 2, box.top())
          .line(x + pitch / 2, box.bottom());
      if (ends) {
        heading(svg, group(node), left + pitch * groupStart, x + pitch / 2, top);
        groupStart = i + 1;
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      Scene.Node node = scene.nodes().get(rows.get(i));
      double y = box.top() + rowPitch * i;
      svg.text(
          left - 6,
          y + rowPitch / 2,
          Names.fitted(node.name(), LONGEST_NAME, Placement.NAME_SIZE),
          Font.SMALL.sized(Math.min(Placement.NAME_SIZE, rowPitch - 1.5)).ending());
      (i > 0 && scene.nodes().get(rows.get(i - 1)).cluster() != node.cluster() ? rules : grid)
          .move(left, y)
          .line(box.right(), y);
    }
    svg.stroke(grid, Pen.solid(Ink.GRID, 0.8));
    svg.stroke(rules, Plot.RULE);
    svg.turnedText(
        left - widest(rows, Placement.NAME_SIZE) - 21,
        box.centreY(),
        -90,
        Label.plain("Listener"),
        Font.SMALL.centred());
    marks(svg, nodes, box);
    return box.bottom();
  }

  private void marks(Svg svg, List<Integer> nodes, Box box) {
    double pitch = box.width() / nodes.size();
    double size = Math.min(18, pitch - 1.5);
    for (Scene.Kind kind : Scene.Kind.values()) {
      Outline outline = new Outline();
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < nodes.size(); column++) {
          if (cells.get(cell(rows.get(row), nodes.get(column))) == kind) {
            symbol(
                outline,
                kind,
                box.left() + pitch * (column + 0.5),
                box.top() + box.height() * (row + 0.5) / rows.size(),
                size);
          }
        }
      }
      paint(svg, kind, outline, size);
    }
  }

  private static void heading(Svg svg, int group, double left, double right, double top) {
    Label label = Label.plain(GROUPS.get(group));
    if (label.width(Font.SMALL.size()) > right - left - 2) {
      label = Label.plain(List.of("Cluster", "Succ.", "Dropped").get(group));
    }
    if (label.width(Font.SMALL.size()) <= right - left + 4) {
      svg.text((left + right) / 2, top + 7, label, Font.SMALL.centred());
    }
    svg.line(
        left + 2,
        top + 18,
        right - 2,
        top + 18,
        Pen.solid(List.of(Ink.BLUE, Ink.ORANGE, Ink.FAINT).get(group), 2.5));
  }

  private static Outline symbol(Outline outline, Scene.Kind kind, double x, double y, double size) {
    double arm = 0.38 * size;

    return switch (kind) {
      case ADDED -> outline.move(x - arm, y).line(x + arm, y).move(x, y - arm).line(x, y + arm);
      case REMOVED -> outline.cross(x, y, 0.27 * size);
      case KEPT, OTHER -> outline.circle(x, y, 0.23 * size);
    };
  }

  private static void paint(Svg svg, Scene.Kind kind, Outline outline, double size) {
    switch (kind) {
      case ADDED -> svg.stroke(outline, Pen.solid(Ink.GREEN, 0.23 * size));
      case REMOVED -> svg.stroke(outline, Pen.solid(Ink.RED, 0.12 * size));
      case KEPT, OTHER -> svg.fill(outline, Ink.MUTED.colour());
    }
  }

  private static int group(Scene.Node node) {
    return node.inCluster() ? 0 : node.successor() ? 1 : 2;
  }

  private int cell(int listener, int successor) {
    return listener * scene.nodes().size() + successor;
  }

  private double widest(List<Integer> nodes, double size) {
    double widest = 0;
    for (int node : nodes) {
      widest =
          Math.max(
              widest, Names.fitted(scene.nodes().get(node).name(), LONGEST_NAME, size).width(size));
    }
    return widest;
  }
}
