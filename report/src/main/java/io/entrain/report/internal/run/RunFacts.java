package io.entrain.report.internal.run;

import io.entrain.RunResult;
import io.entrain.core.ClusterDesign;
import io.entrain.core.CoupledSystem;
import io.entrain.core.Design;
import io.entrain.core.Imperfections;
import io.entrain.core.InternalLinks;
import io.entrain.core.Network;
import io.entrain.core.Status;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.problem.Goal;
import io.entrain.internal.Surcharges;
import io.entrain.report.internal.page.ClusterNames;
import io.entrain.report.internal.page.Difference;
import io.entrain.report.internal.page.Panels;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.page.WeightWords;
import io.entrain.simulation.SimulationResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The lists of facts with which the page of a run opens and ends. */
final class RunFacts {
  private RunFacts() {}

  static List<Map.Entry<String, String>> summary(RunContext context) {
    Design design = context.design();
    Network network = context.run().network();
    ClusterNames names = context.names();
    List<Map.Entry<String, String>> facts = new ArrayList<>();
    facts.add(
        Map.entry(
            "Network",
            Text.count(network.size(), "node")
                + ", "
                + Text.count(network.linkCount(), context.weighting().qualified("link"))
                + ". "
                + Prose.direction(network.direction())));
    for (int i = 0; i < Math.min(names.size(), Panels.MOST); i++) {
      facts.add(names.fact(i));
      if (!design.balanced() && !design.measured()) {
        facts.add(
            Map.entry(
                names.size() == 1 ? "Successors" : "Its successors",
                successors(design.clusters().get(i), context.weighting())));
      }
    }
    names.furtherFact().ifPresent(facts::add);
    context
        .edits()
        .extent(context.edited())
        .ifPresent(extent -> facts.add(Map.entry("Change", extent)));
    Prose.rules(design).ifPresent(facts::add);
    facts.add(Map.entry("Cost", cost(context)));
    design
        .mu()
        .ifPresent(
            mu -> facts.add(Map.entry("Balance", balance(mu, design.minMu().orElseThrow()))));
    CoupledSystem system = context.run().controlled().system();
    facts.add(
        Map.entry(
            "Model",
            Prose.model(system.model()) + " at σ\u00a0=\u00a0" + Prose.given(system.sigma())));
    if (!system.imperfections().isNone()) {
      facts.add(
          Map.entry(
              "Imperfections",
              Prose.capital(String.join("; ", imperfections(system.imperfections())))));
    }
    return facts;
  }

  static Map<String, String> settings(RunResult run) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Seed", Long.toString(run.controlled().seed()));
    if (!run.design().measured()) {
      facts.put("Solver", run.design().origin().options().getOrDefault("solver", "not recorded"));
    }
    facts.put("With control", integration(run.controlled()));
    facts.put("Without control", integration(run.uncontrolled()));
    facts.put("Network fingerprint", run.design().origin().fingerprint());
    return facts;
  }

  // Rounding alike never makes the greater of two numbers the less, but may hide a shortfall.
  private static String balance(double mu, double needed) {
    if (needed <= Goal.ANY_MU) {
      return "μ reaches " + Prose.number(mu, 5) + " after the edits; none was asked for";
    }
    Text.Apart shown = Text.apart(Math.min(mu, needed), needed, 5);
    return "μ reaches "
        + (mu < needed ? Prose.typeset(shown.low()) : Prose.number(mu, 5))
        + " after the edits, where "
        + (needed == Double.MIN_VALUE ? "more than 0" : Prose.typeset(shown.high()))
        + " is needed";
  }

  private static String successors(ClusterDesign cluster, WeightWords weighting) {
    return (cluster.successors().isEmpty() ? "None" : Prose.list(cluster.successors(), 8))
        + weighting.totalNote(Prose.cost(cluster.total()))
        + " (at least "
        + Prose.cost(cluster.minTotal())
        + " asked for)";
  }

  private static String cost(RunContext context) {
    Design design = context.design();
    boolean valid = context.run().verification().valid();
    Difference gap = Difference.of(6, design.lowerBound(), design.cost());
    String cost =
        valid && design.status() == Status.OPTIMAL
            ? Prose.cost(design.cost()) + ", the least possible for " + context.demand()
            : valid && design.lowerBound() > 0
                ? gap.to() + ", which is " + gap.step() + " above the lower bound of " + gap.from()
                : Prose.cost(design.cost()) + ", not known to be the least";
    String internal =
        design.internal() == InternalLinks.KEEP
            ? "are kept"
            : design.balanced() || design.measured() ? "may be edited" : "are removed";
    return cost
        + " ("
        + design.origin().options().getOrDefault("cost", "custom")
        + " costs"
        + Surcharges.of(design.origin().options()).inWords()
        + "; links inside a cluster "
        + internal
        + ")";
  }

  private static List<String> imperfections(Imperfections flaws) {
    List<String> parts = new ArrayList<>();
    flaws
        .spreads()
        .forEach((name, size) -> parts.add("a spread of " + Prose.number(size, 6) + " in " + name));
    flaws
        .relativeSpreads()
        .forEach((name, size) -> parts.add("a spread of " + Prose.percent(size) + " in " + name));
    flaws
        .nodeParameters()
        .forEach(
            (name, values) ->
                parts.add("values of " + name + " given for " + Text.count(values.size(), "node")));
    flaws
        .variableNoise()
        .forEach((name, size) -> parts.add("noise of " + Prose.number(size, 6) + " on " + name));
    if (flaws.noise() > 0) {
      parts.add(
          "noise of "
              + Prose.number(flaws.noise(), 6)
              + " on every "
              + (flaws.variableNoise().isEmpty() ? "" : "other ")
              + "variable");
    }
    if (flaws.delay() > 0) {
      parts.add("a delay of " + Prose.number(flaws.delay(), 6) + " on every link");
    }
    flaws
        .speed()
        .ifPresent(
            speed ->
                parts.add(
                    "delays from the links' lengths, at a speed of " + Prose.number(speed, 6)));
    return parts;
  }

  private static String integration(SimulationResult simulation) {
    return Text.count(simulation.runs(), "run")
        + " of "
        + Text.count(simulation.nodesIntegrated(), "node")
        + " by "
        + simulation.method()
        + (simulation.runs() > 1 ? ", the first in " : ", in ")
        + Text.count(simulation.steps(), "step")
        + " up to t\u00a0=\u00a0"
        + Prose.number(simulation.time(), 6);
  }
}
