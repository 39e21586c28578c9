package io.entrain.io.internal;

import io.entrain.core.Network;
import io.entrain.io.internal.write.CsvTrajectory;
import io.entrain.io.internal.write.NpzTrajectory;
import io.entrain.io.internal.write.TrajectoryWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * The states of a simulation, written as they come: NumPy's {@code .npz} if the name ends so, and
 * otherwise CSV. The file appears on {@link #commit}, or not at all.
 */
public final class TrajectoryFile implements AutoCloseable {
  private final Path file;
  private final AtomicFile output;
  private final TrajectoryWriter writer;

  private TrajectoryFile(Path file, AtomicFile output, TrajectoryWriter writer) {
    this.file = file;
    this.output = output;
    this.writer = writer;
  }

  public static TrajectoryFile open(Path file, Network network, List<String> variables) {
    AtomicFile output = AtomicFile.open(file);
    try {
      boolean arrays = file.toString().toLowerCase(Locale.ROOT).endsWith(".npz");
      return new TrajectoryFile(
          file,
          output,
          arrays
              ? new NpzTrajectory(output.bytes(), network, variables)
              : new CsvTrajectory(output.writer(), network, variables));
    } catch (IOException e) {
      output.close();
      throw AtomicFile.failure(file, e);
    }
  }

  /**
   * Adds the state at one time.
   *
   * @param nodes the numbers of the nodes that are recorded, the same at every time
   * @param values every variable of the first of them, then of the second, and so on
   */
  public void add(double time, int[] nodes, double[] values) {
    try {
      writer.add(time, nodes, values);
    } catch (IOException e) {
      throw AtomicFile.failure(file, e);
    }
  }

  public void commit() {
    try {
      writer.finish();
      output.commit();
    } catch (IOException e) {
      throw AtomicFile.failure(file, e);
    }
  }

  @Override
  public void close() {
    writer.close();
    output.close();
  }
}
