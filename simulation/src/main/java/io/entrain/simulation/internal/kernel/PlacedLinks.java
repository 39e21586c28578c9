package io.entrain.simulation.internal.kernel;

/** The links in the order of a {@link Layout}'s places, with both ends as places. */
final class PlacedLinks {
  final int[] start;
  final int[] listeners;
  final int[] successors;
  final double[] weights;

  /** Empty unless the delays differ. */
  final double[] delays;

  PlacedLinks(Wiring rows, int[] rowAt, int[] placeOf) {
    start = new int[rows.size() + 1];
    listeners = new int[rows.linkCount()];
    successors = new int[rows.linkCount()];
    weights = new double[rows.linkCount()];
    delays = new double[rows.delaysDiffer() ? rows.linkCount() : 0];
    int next = 0;
    for (int place = 0; place < rows.size(); place++) {
      for (int link = rows.firstLink(rowAt[place]);
          link < rows.firstLink(rowAt[place] + 1);
          link++) {
        listeners[next] = place;
        successors[next] = placeOf[rows.successor(link)];
        weights[next] = rows.weight(link);
        if (rows.delaysDiffer()) {
          delays[next] = rows.delay(link);
        }
        next++;
      }
      start[place + 1] = next;
    }
  }
}
