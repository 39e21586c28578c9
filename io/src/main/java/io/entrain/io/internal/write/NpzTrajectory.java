package io.entrain.io.internal.write;

import io.entrain.core.Network;
import io.entrain.io.internal.text.Spool;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * NumPy's .npz with the arrays time, nodes, variables and states, the last indexed by those three.
 */
public final class NpzTrajectory implements TrajectoryWriter {
  private final OutputStream out;
  private final Network network;
  private final List<String> variables;
  private final DoubleStream.Builder times = DoubleStream.builder();

  // An array's header has its length, so the states wait on disk until that is known.
  private final Spool spool = new Spool();
  private final OutputStream states =
      new BufferedOutputStream(Files.newOutputStream(spool.file()), 1 << 16);
  private int[] recorded = new int[0];

  public NpzTrajectory(OutputStream out, Network network, List<String> variables)
      throws IOException {
    this.out = out;
    this.network = network;
    this.variables = variables;
  }

  @Override
  public void add(double time, int[] nodes, double[] values) throws IOException {
    times.add(time);
    recorded = nodes;
    LittleEndian.write(states, values);
  }

  @Override
  public void finish() throws IOException {
    states.close();
    double[] all = times.build().toArray();
    int[] order = order();
    ZipOutputStream zip = new ZipOutputStream(out);
    // The digits of a chaotic trajectory do not compress.
    zip.setLevel(Deflater.NO_COMPRESSION);
    begin(zip, "time");
    NpyWriter.header(zip, "<f8", all.length);
    LittleEndian.write(zip, all);
    begin(zip, "nodes");
    NpyWriter.texts(
        zip, Arrays.stream(order).mapToObj(row -> network.name(recorded[row])).toList());
    begin(zip, "variables");
    NpyWriter.texts(zip, variables);
    begin(zip, "states");
    NpyWriter.header(zip, "<f8", all.length, recorded.length, variables.size());
    copyStates(zip, all.length, order);
    zip.finish();
  }

  @Override
  public void close() {
    try (spool;
        states) {
      states.flush();
    } catch (IOException ignored) {
      // The states are being discarded, or have been copied.
    }
  }

  // The recorded nodes, in the order of the rows of the network's file.
  private int[] order() {
    int[] place = new int[network.size()];
    Arrays.fill(place, -1);
    for (int row = 0; row < recorded.length; row++) {
      place[recorded[row]] = row;
    }
    return network
        .rowOrder()
        .map(names -> names.stream().mapToInt(name -> place[network.node(name)]))
        .orElseGet(() -> Arrays.stream(place))
        .filter(row -> row >= 0)
        .toArray();
  }

  private void copyStates(OutputStream into, int count, int[] order) throws IOException {
    int width = Double.BYTES * variables.size();
    byte[] sorted = new byte[width * order.length];
    try (InputStream in = new BufferedInputStream(Files.newInputStream(spool.file()), 1 << 16)) {
      for (int time = 0; time < count; time++) {
        byte[] state = in.readNBytes(sorted.length);
        for (int row = 0; row < order.length; row++) {
          System.arraycopy(state, order[row] * width, sorted, row * width, width);
        }
        into.write(sorted);
      }
    }
  }

  // A fixed date, so that the same run gives the same bytes.
  private static void begin(ZipOutputStream zip, String name) throws IOException {
    ZipEntry entry = new ZipEntry(name + ".npy");
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
  }
}
