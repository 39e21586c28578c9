package io.entrain.internal.cli.plan;

import io.entrain.core.ClusterDesign;
import io.entrain.core.Design;
import io.entrain.core.Edit;
import io.entrain.core.Network;
import io.entrain.core.Status;
import io.entrain.core.internal.DesignAccess;
import io.entrain.core.internal.Text;
import io.entrain.internal.Surcharges;
import io.entrain.internal.TotalChange;
import io.entrain.internal.cli.frame.Summary;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plan's edits and their cost, as the commands show them. */
final class EditsView {
  private EditsView() {}

  static void describe(Summary summary, Network network, Design design) {
    if (design.weighted()) {
      summary.line("Change", change(network, design));
      if (!design.edits().isEmpty()) {
        summary.list("Largest", largestFirst(design.edits()));
      }
    } else {
      summary.list("Add", design.added()).list("Remove", design.removed());
    }
    summary.line("Cost", cost(design));
  }

  static String successors(Design design, ClusterDesign cluster) {
    return Text.count(cluster.successors().size(), "successor")
        + (design.weighted() ? " with a total weight of " + Text.number(cluster.total()) : "");
  }

  private static String change(Network network, Design design) {
    List<Edit> edits = design.edits();
    if (edits.isEmpty()) {
      return "none";
    }
    TotalChange change = TotalChange.of(network, design);
    String share =
        change.present() > 0
            ? "%s of the %s that %s"
                .formatted(
                    percent(change.moved() / change.present()),
                    Text.number(change.present()),
                    change.holder())
            : "where " + change.holder() + " nothing";
    return Text.number(change.moved()) + " in total, " + share + "; links: " + kinds(edits);
  }

  private static String kinds(List<Edit> edits) {
    Map<String, Long> counts =
        edits.stream().collect(Collectors.groupingBy(EditsView::kind, Collectors.counting()));
    return Stream.of("added", "raised", "lowered", "removed")
        .filter(counts::containsKey)
        .map(kind -> String.format(Locale.ROOT, "%,d %s", counts.get(kind), kind))
        .collect(Collectors.joining(", "));
  }

  private static String kind(Edit edit) {
    if (edit.change() > 0) {
      return edit.before() == 0 ? "added" : "raised";
    }
    return edit.after() == 0 ? "removed" : "lowered";
  }

  private static List<String> largestFirst(List<Edit> edits) {
    return edits.stream()
        .sorted(Comparator.comparingDouble(edit -> -Math.abs(edit.change())))
        .map(
            edit ->
                "%s (%s to %s)"
                    .formatted(
                        edit.link(), weight(edit.before(), edit), weight(edit.after(), edit)))
        .toList();
  }

  // A small change to a large weight needs more digits to show.
  private static String weight(double value, Edit edit) {
    double ratio = Math.max(edit.before(), edit.after()) / Math.abs(edit.change());
    return Text.number(value, Math.max(6, 2 + (int) Math.log10(ratio)));
  }

  private static String cost(Design design) {
    String paid =
        Text.number(design.cost(), 8) + " for " + Text.count(design.edits().size(), "edit");
    if (design.measured()) {
      return paid + " (cost " + design.origin().options().get("cost") + ")";
    }
    String condition = DesignAccess.claims(design).condition();
    String standing = "optimal" + condition;
    if (design.status() != Status.OPTIMAL) {
      standing =
          "feasible, and no plan"
              + condition
              + " costs less than "
              + Text.roundedDown(design.lowerBound(), 6);
      if (design.lowerBound() > 0) {
        standing += ", a gap of " + percent(design.cost() / design.lowerBound() - 1);
      }
    }
    return "%s; %s (solver %s, cost %s)"
        .formatted(
            paid,
            standing,
            design.origin().options().get("solver"),
            design.origin().options().get("cost")
                + Surcharges.of(design.origin().options()).inWords());
  }

  private static String percent(double fraction) {
    return Text.number(100 * fraction, fraction < 1 ? 2 : 3) + "%";
  }
}
