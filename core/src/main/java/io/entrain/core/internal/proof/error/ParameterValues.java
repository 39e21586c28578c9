package io.entrain.core.internal.proof.error;

import io.entrain.core.NodeModel;
import io.entrain.core.internal.proof.interval.Range;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parameters of the nodes in one run, as far as they are known. */
public interface ParameterValues {
  /** Returns a range that holds a node's value of a parameter. */
  Range of(String parameter, int node);

  /** Returns, for each parameter, a range that holds the model's value and those of these nodes. */
  static Map<String, Range> ranges(
      NodeModel model, List<ParameterValues> runs, List<int[]> clusters) {
    Map<String, Range> ranges = new LinkedHashMap<>();
    model.parameters().forEach((name, usual) -> ranges.put(name, Range.of(usual)));
    for (ParameterValues values : runs) {
      for (int[] cluster : clusters) {
        for (int node : cluster) {
          ranges.replaceAll((name, range) -> range.hull(values.of(name, node)));
        }
      }
    }
    return ranges;
  }
}
