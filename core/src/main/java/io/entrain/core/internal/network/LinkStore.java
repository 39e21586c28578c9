package io.entrain.core.internal.network;

import static java.util.Objects.requireNonNull;

import io.entrain.core.InputException;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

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
  private static final int MAX_THREADS = 4;
  private static final int MIN_ROW_BITS = 4;

  private final List<LinkBlock> blocks = new ArrayList<>();
  private LinkBlock last = new LinkBlock(16, false);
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
      blocks.forEach(LinkBlock::addWeights);
    }
  }

  void weighLast(double weight) {
    requireNonNull(last.weights)[last.size - 1] = weight;
  }

  /** Sorts the links into rows, and empties this store. */
  SparseRows toRows(Numbering numbering) {
    int nodes = numbering.names().size();
    int nodeBits = SparseRows.bitsOf(nodes);
    int rowBits = Math.max(MIN_ROW_BITS, nodeBits - BAND_BITS);
    int bandBits = Math.max(0, nodeBits - rowBits);
    int threads =
        Math.max(
            1,
            Math.min(
                blocks.size() / 2,
                Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors())));
    onEach(
        threads,
        thread -> {
          LinkBlock spare = new LinkBlock(last.links.length, weighted);
          for (int i = thread; i < blocks.size(); i += threads) {
            LinkBlock block = blocks.get(i);
            renumber(block.links, block.size, numbering, nodeBits);
            block.sortInto(spare, nodeBits + rowBits, bandBits);
            blocks.set(i, spare);
            spare = block;
          }
        });
    SparseRows rows = new SparseRows(blocks, nodes, rowBits, 1 << bandBits, weighted);
    onEach(threads, thread -> rows.fill(thread, threads));
    rows.closeGaps();
    blocks.clear();
    last = new LinkBlock(0, false);
    return rows;
  }

  private static void onEach(int threads, IntConsumer job) {
    Workers.each(
        threads,
        threads,
        thread -> {
          job.accept(thread);
          return thread;
        },
        unused -> {});
  }

  private static void renumber(long[] links, int size, Numbering numbering, int nodeBits) {
    for (int i = 0; i < size; i++) {
      long listener = numbering.node((int) (links[i] >> 32));
      links[i] = listener << nodeBits | numbering.node((int) links[i]);
    }
  }

  private int count() {
    return (blocks.size() - 1) * BLOCK + last.size;
  }

  private void grow() {
    if (last.size < BLOCK) {
      last.resize(Math.min(4 * last.size, BLOCK));
    } else if (count() >= MAX_LINKS) {
      throw new InputException("a network can have at most " + Text.count(MAX_LINKS, "link"));
    } else {
      last = new LinkBlock(BLOCK, weighted);
      blocks.add(last);
    }
  }
}
