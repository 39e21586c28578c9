package io.entrain.report.internal.run;

import io.entrain.RunResult;
import io.entrain.core.Design;
import io.entrain.core.internal.build.Guarantees;
import io.entrain.report.internal.network.EditedNetwork;
import io.entrain.report.internal.page.ClusterNames;
import io.entrain.report.internal.page.WeightWords;

/** A run, with what all parts of its page derive from it. */
record RunContext(RunResult run, EditedNetwork edited, EditAccount edits, Guarantees guarantees) {
  static RunContext of(RunResult run) {
    Design design = run.design();
    EditAccount edits = design.weighted() ? new WeightEdits(design) : new LinkEdits(design);
    return new RunContext(
        run,
        new EditedNetwork(
            design.coupling(run.network()),
            design.coupling(run.rewired()),
            ClusterNames.of(design),
            edits.weighting(),
            design.balanced() || design.measured()),
        edits,
        Guarantees.of(run.network(), design));
  }

  Design design() {
    return run.design();
  }

  ClusterNames names() {
    return edited.names();
  }

  WeightWords weighting() {
    return edited.weighting();
  }

  /** Returns what was asked of the plan, for which alone it can be the cheapest. */
  String demand() {
    return guarantees.optimalFor() + (design().rules().isEmpty() ? "" : " under the rules");
  }
}
