package io.entrain.simulation.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Some of the links into one block of rows, with both ends as places of the {@link Layout}. */
final class PlacedLinks {
  final int[] listeners;
  final int[] successors;
  final double[] weights;
  final double[] delays;

  private PlacedLinks(Layout layout, int[] listeners, int[] links) {
    Wiring wiring = layout.wiring();
    this.listeners = listeners;
    successors = Arrays.stream(links).map(link -> layout.placeOf(wiring.successor(link))).toArray();
    weights = Arrays.stream(links).mapToDouble(wiring::weight).toArray();
    delays =
        wiring.delaysDiffer()
            ? Arrays.stream(links).mapToDouble(wiring::delay).toArray()
            : new double[0];
  }

  /** Returns, block by block, the links with a delay from one bound to below the other. */
  static PlacedLinks[] select(Layout layout, double from, double below) {
    Wiring wiring = layout.wiring();
    List<PlacedLinks> all = new ArrayList<>();
    for (RowBlock block : layout.blocks()) {
      IntStream.Builder listeners = IntStream.builder();
      IntStream.Builder links = IntStream.builder();
      for (int place = block.first; place < block.first + block.size; place++) {
        int row = layout.rowAt(place);
        for (int link = wiring.firstLink(row); link < wiring.firstLink(row + 1); link++) {
          if (wiring.delay(link) >= from && wiring.delay(link) < below) {
            listeners.add(place);
            links.add(link);
          }
        }
      }
      all.add(new PlacedLinks(layout, listeners.build().toArray(), links.build().toArray()));
    }
    return all.toArray(new PlacedLinks[0]);
  }

  int size() {
    return listeners.length;
  }
}
