package io.entrain.internal.sweep;

import io.entrain.Sweep;
import java.util.List;

/** The place of a cell. */
record Point(double sigma, int k) {
  static Point of(Sweep.Cell cell) {
    return new Point(cell.sigma(), cell.k());
  }

  /** Returns the points in the order of a sweep's cells. */
  static List<Point> all(Sweep.Grid grid) {
    return grid.sigmas().stream()
        .flatMap(sigma -> grid.ks().stream().map(k -> new Point(sigma, k)))
        .toList();
  }
}
