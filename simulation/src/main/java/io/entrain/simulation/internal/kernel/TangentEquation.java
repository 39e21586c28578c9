package io.entrain.simulation.internal.kernel;

import io.entrain.simulation.internal.loop.Loops;
import io.entrain.simulation.internal.loop.Program;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Small differences across the clusters, which grow or die at the transverse Lyapunov exponent.
 * They lie in the state after the nodes, with a column for each variable, and sum to zero on each
 * cluster.
 */
final class TangentEquation {
  private final TangentCode code;
  private final TangentRows rows;
  private final int size;
  private final int first;
  private final double sigma;
  private final Program jacobian;
  private final Program product;
  private final double[][] sites;
  private final double[][] columns;
  private final double[] clock = new double[1];
  private final @Nullable CouplingSlopes coupling;
  // For each entry of ∂g/∂xⱼ, its value on each channel.
  private final double[][] gains;
  // The sites that have a row for each node of a cluster.
  private final int[] projected;

  private final double[] exactDecay;

  private @Nullable DelayHistory history;

  /** The tangent begins at index {@code first} of the state. */
  TangentEquation(
      CompiledModel model,
      TangentRows rows,
      RowLinks network,
      double sigma,
      double[][] parameters,
      int first) {
    code = model.tangentCode();
    this.rows = rows;
    this.sigma = sigma;
    this.first = first;
    size = rows.size();
    Loops.Compiled atSites = code.jacobian.forLength(rows.references.length);
    jacobian = atSites.program();
    sites = atSites.newColumns(rows.references.length);
    for (int parameter = 0; parameter < parameters.length; parameter++) {
      double[] byRow = parameters[parameter];
      Arrays.setAll(sites[code.dimension + parameter], site -> byRow[rows.references[site]]);
    }
    Loops.Compiled atRows = code.product.forLength(size);
    product = atRows.program();
    columns = atRows.newColumns(size);
    coupling =
        code.constantCoupling ? null : new CouplingSlopes(model, rows, network, sigma, parameters);
    gains = new double[code.bySuccessor.size()][];
    Arrays.setAll(gains, this::gain);
    projected =
        IntStream.range(0, rows.references.length)
            .filter(
                site ->
                    rows.links.firstLink(rows.siteStart[site])
                        < rows.links.firstLink(rows.siteStart[site + 1]))
            .toArray();

    exactDecay = new double[rows.groups()];

    // With H = I a term −qδ only multiplies δ by exp(−qt), which no integrator need approximate.
    double damping = code.uniformDamping();
    for (int group = 0; group < rows.groups(); group++) {

      double exact = damping == 0 || rows.delayed(group) ? 0 : rows.outsideLoad(group);
      exactDecay[group] = sigma * exact * damping;
      for (int row = rows.groupStart[group]; row < rows.groupStart[group + 1]; row++) {
        columns[code.loadColumn()][row] = sigma * (rows.loads[row] - exact);
      }
    }
  }

  int length() {
    return size * code.dimension;
  }

  /** Reads delayed differences from this history from now on. */
  void remember(DelayHistory past) {
    history = past;
  }

  /** Writes differences of length 1, in no special direction. */
  void seed(double[] state) {
    for (int group = 0; group < rows.groups(); group++) {
      SplittableRandom random = new SplittableRandom(0);
      int from = rows.groupStart[group];
      int to = rows.groupStart[group + 1];
      for (int variable = 0; variable < code.dimension; variable++) {
        double lone = random.nextDouble(0.5, 1);
        for (int row = from; row < to; row++) {
          state[first + variable * size + row] = to - from > 1 ? random.nextDouble(-1, 1) : lone;
        }
      }
    }
    project(state, first);
    for (int group = 0; group < rows.groups(); group++) {
      normalize(state, group);
    }
  }

  /** Writes the differences' derivative. In both arrays they begin at {@code offset}. */
  void derivative(double time, Trajectory nodes, double[] state, double[] slope, int offset) {
    clock[0] = time;
    linearize(nodes);
    for (int variable = 0; variable < code.dimension; variable++) {
      System.arraycopy(state, offset + variable * size, columns[variable], 0, size);
    }
    product.run(columns, clock, size);
    for (int entry = 0; entry < gains.length && projected.length > 0; entry++) {
      addLinks(code.bySuccessor.get(entry), gains[entry], state);
    }
    for (int variable = 0; variable < code.dimension; variable++) {
      System.arraycopy(
          columns[code.slopeColumn(variable)], 0, slope, offset + variable * size, size);
    }
  }

  /** Returns the rate q of a factor exp(−qt) that is left out of a group's equation. */
  double exactDecay(int group) {
    return exactDecay[group];
  }

  /** Multiplies what is remembered of a group's past. */
  void scalePast(int group, double factor) {
    if (history != null) {
      history.scale(rows.groupStart[group], rows.groupStart[group + 1], factor);
    }
  }

  private double[] gain(int entry) {
    if (coupling != null) {
      return coupling.bySuccessor(entry);
    }
    double[] constant = new double[rows.channels.size()];
    Arrays.fill(constant, code.bySuccessor.get(entry).constant());
    return constant;
  }

  private void linearize(Trajectory nodes) {
    int count = rows.references.length;
    for (int variable = 0; variable < code.dimension; variable++) {
      for (int site = 0; site < count; site++) {
        sites[variable][site] = nodes.value(rows.references[site], variable, 0);
      }
    }
    if (coupling != null) {
      coupling.gather(nodes, clock, sites);
    }
    jacobian.run(sites, clock, count);
    if (coupling != null) {
      coupling.update(clock, sites);
    }
    for (int entry = 0; entry < code.varying.size(); entry++) {
      double[] column = columns[code.varyingColumn(entry)];
      for (int site = 0; site < count; site++) {
        Arrays.fill(
            column,
            rows.siteStart[site],
            rows.siteStart[site + 1],
            sites[code.results + entry][site]);
      }
    }
  }

  private void addLinks(TangentCode.Entry entry, double[] gain, double[] state) {
    RowLinks links = rows.links;
    double[] heard = columns[entry.column()];
    double[] slopes = columns[code.slopeColumn(entry.row())];
    DelayHistory past = history;
    for (int row = 0; row < size; row++) {
      double sum = 0;
      for (int link = links.firstLink(row); link < links.firstLink(row + 1); link++) {
        int other = links.successor(link);
        double value =
            past == null
                ? heard[other]
                : past.value(state, other, entry.column(), links.delay(link));
        sum += links.weight(link) * gain[rows.channelOf[link]] * value;
      }
      slopes[row] += sigma * sum;
    }
  }

  /** Removes what a cluster's nodes have in common, which lies along the synchronous state. */
  void project(double[] values, int offset) {
    for (int site : projected) {
      int count = rows.siteStart[site + 1] - rows.siteStart[site];
      for (int variable = 0; variable < code.dimension; variable++) {
        int from = offset + variable * size + rows.siteStart[site];
        double sum = 0;
        for (int i = from; i < from + count; i++) {
          sum += values[i];
        }
        double mean = sum / count;
        for (int i = from; i < from + count; i++) {
          values[i] -= mean;
        }
      }
    }
  }

  private void normalize(double[] state, int group) {
    int[] indices =
        IntStream.range(0, code.dimension)
            .flatMap(
                v ->
                    IntStream.range(rows.groupStart[group], rows.groupStart[group + 1])
                        .map(row -> first + v * size + row))
            .toArray();
    double length = Math.sqrt(Arrays.stream(indices).mapToDouble(i -> state[i] * state[i]).sum());
    for (int i : indices) {
      state[i] /= length;
    }
  }
}
