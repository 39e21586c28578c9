package io.entrain.core.internal.network;

import static java.util.Objects.requireNonNull;

import io.entrain.core.InputException;
import io.entrain.core.internal.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Links as they arrive, eight bytes each, in blocks so that growing never copies them all.
 *
 * <p>Scattering links straight into their rows would miss the cache on every link. Instead each
 * block is first grouped by band, a band being a range of rows, and the rows are then filled one
 * band at a time.
 */
final class LinkStore {
  private static final int MAX_LINKS = 2_000_000_000;

  // With its header a full block is 4 MB, which the collector neither copies nor pads.
  private static final int BLOCK = (1 << 19) - 4;
  private static final int BAND_BITS = 8;

  /** Links as listener and successor in the high and low half; grouped by band once numbered. */
  static final class Block {
    long[] links;
    double @Nullable [] weights;
    int size;
    int[] bandStart = new int[0];

    Block(int capacity, boolean weighted) {
      links = new long[capacity];
      if (weighted) {
        addWeights();
      }
    }

    private void addWeights() {
      weights = new double[links.length];
      Arrays.fill(weights, 0, size, 1);
    }
  }

  private final List<Block> blocks = new ArrayList<>();
  private Block last = new Block(16, false);
  private boolean weighted;

  LinkStore() {
    blocks.add(last);
  }

  void add(int listener, int successor) {
    if (last.size == last.links.length) {
      grow();
    }
    if (last.weights != null) {
      last.weights[last.size] = 1;
    }
    last.links[last.size++] = (long) listener << 32 | (successor & 0xFFFFFFFFL);
  }

  void keepWeights() {
    if (!weighted) {
      weighted = true;
      blocks.forEach(Block::addWeights);
    }
  }

  void weighLast(double weight) {
    requireNonNull(last.weights)[last.size - 1] = weight;
  }

  /** Sorts the links into rows, and empties this store. */
  SparseRows toRows(Numbering numbering) {
    int nodes = numbering.names().size();
    int shift = Math.max(BAND_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(nodes) - BAND_BITS);
    int bands = (nodes >>> shift) + 1;
    groupByBand(numbering, shift, bands);
    SparseRows rows = new SparseRows(nodes, count(), weighted);
    for (int band = 0; band < bands; band++) {
      rows.fill(blocks, band, band << shift, Math.min(nodes, (band + 1) << shift));
    }
    blocks.clear();
    last = new Block(0, false);
    return rows;
  }

  private void groupByBand(Numbering numbering, int shift, int bands) {
    Block spare = new Block(last.links.length, weighted);
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      spare.size = block.size;
      spare.bandStart = renumber(block, numbering, shift, bands);
      scatter(block, spare, shift);
      blocks.set(i, spare);
      spare = block;
    }
  }

  private static int[] renumber(Block block, Numbering numbering, int shift, int bands) {
    int[] bandStart = new int[bands + 1];
    long[] links = block.links;
    for (int i = 0; i < block.size; i++) {
      int listener = numbering.node((int) (links[i] >> 32));
      links[i] = (long) listener << 32 | numbering.node((int) links[i]);
      bandStart[(listener >>> shift) + 1]++;
    }
    for (int band = 0; band < bands; band++) {
      bandStart[band + 1] += bandStart[band];
    }
    return bandStart;
  }

  private static void scatter(Block from, Block to, int shift) {
    int[] next = to.bandStart.clone();
    for (int i = 0; i < from.size; i++) {
      int slot = next[(int) (from.links[i] >>> (32 + shift))]++;
      to.links[slot] = from.links[i];
      if (from.weights != null && to.weights != null) {
        to.weights[slot] = from.weights[i];
      }
    }
  }

  private int count() {
    return (blocks.size() - 1) * BLOCK + last.size;
  }

  private void grow() {
    if (last.size < BLOCK) {
      last.links = Arrays.copyOf(last.links, Math.min(4 * last.size, BLOCK));
      if (last.weights != null) {
        last.weights = Arrays.copyOf(last.weights, last.links.length);
      }
    } else if (count() >= MAX_LINKS) {
      throw new InputException("a network can have at most " + Text.count(MAX_LINKS, "link"));
    } else {
      last = new Block(BLOCK, weighted);
      blocks.add(last);
    }
  }
}
