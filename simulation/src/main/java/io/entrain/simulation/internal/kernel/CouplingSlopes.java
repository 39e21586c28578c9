package io.entrain.simulation.internal.kernel;

import io.entrain.simulation.internal.loop.Loops;
import io.entrain.simulation.internal.loop.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The derivatives of an interaction that is not linear, along the synchronous states. */
final class CouplingSlopes {
  private final TangentCode code;
  // First the channels, and then each link that a reference hears.
  private final List<TangentRows.Channel> pairs;
  private final double[] weights;
  private final int[] sent;
  private final int[] targets;
  private final Program program;
  private final @Nullable Program summands;
  private final double[][] columns;

  CouplingSlopes(
      CompiledModel model,
      TangentRows rows,
      RowLinks network,
      double sigma,
      double[][] parameters) {
    code = model.tangentCode();
    int[] references = rows.references;
    sent = model.interaction().sent();
    targets = code.byOwn.stream().mapToInt(code::varyingIndex).toArray();
    pairs = new ArrayList<>(rows.channels);
    weights = new double[pairs.size() + Arrays.stream(references).map(network::degree).sum()];
    for (int site = 0; site < references.length; site++) {
      for (int link = network.firstLink(references[site]);
          link < network.firstLink(references[site] + 1);
          link++) {
        weights[pairs.size()] = sigma * network.weight(link);
        pairs.add(new TangentRows.Channel(site, network.successor(link), network.delay(link)));
      }
    }
    Loops.Compiled compiled = code.coupling.forLength(pairs.size());
    program = compiled.program();
    Loops.Compiled ofInputs = code.readsInputs ? code.summands.forLength(pairs.size()) : null;
    summands = ofInputs == null ? null : ofInputs.program();
    columns =
        new double[Math.max(compiled.columns(), ofInputs == null ? 0 : ofInputs.columns())]
            [pairs.size()];
    for (int parameter = 0; parameter < parameters.length; parameter++) {
      for (int i = 0; i < pairs.size(); i++) {
        columns[code.dimension + parameter][i] =
            parameters[parameter][references[pairs.get(i).site()]];
      }
    }
  }

  /** Returns the array in which {@link #update} leaves an entry of ∂g/∂xⱼ for each channel. */
  double[] bySuccessor(int entry) {
    return columns[code.results + targets.length + entry];
  }

  /** Reads both ends of each link, and gives the sites their inputs where the slopes need those. */
  void gather(Trajectory nodes, double[] scalars, double[][] sites) {
    for (int i = 0; i < weights.length; i++) {
      TangentRows.Channel pair = pairs.get(i);
      for (int variable = 0; variable < code.dimension; variable++) {
        columns[variable][i] = sites[variable][pair.site()];
      }
      for (int variable : sent) {
        columns[code.heard + variable][i] = nodes.value(pair.source(), variable, pair.delay());
      }
    }
    if (summands != null) {
      summands.run(columns, scalars, weights.length);
      for (int input = code.inputs; input < code.results; input++) {
        Arrays.fill(sites[input], 0);
        addUp(columns[code.results + input - code.inputs], sites[input]);
        for (int i = 0; i < weights.length; i++) {
          columns[input][i] = sites[input][pairs.get(i).site()];
        }
      }
    }
  }

  /** Adds σ Σⱼ aⱼ ∂g/∂x to the results of {@link TangentCode#jacobian}, whose columns are given. */
  void update(double[] scalars, double[][] sites) {
    program.run(columns, scalars, weights.length);
    for (int entry = 0; entry < targets.length; entry++) {
      addUp(columns[code.results + entry], sites[code.results + targets[entry]]);
    }
  }

  private void addUp(double[] byPair, double[] bySite) {
    for (int i = 0; i < weights.length; i++) {
      bySite[pairs.get(i).site()] += weights[i] * byPair[i];
    }
  }
}
