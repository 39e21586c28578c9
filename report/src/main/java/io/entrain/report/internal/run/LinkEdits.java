package io.entrain.report.internal.run;

import io.entrain.core.Design;
import io.entrain.core.Edit;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.internal.Orientation;
import io.entrain.core.internal.Text;
import io.entrain.report.internal.matrix.EditMatrix;
import io.entrain.report.internal.network.EditedNetwork;
import io.entrain.report.internal.page.Page;
import io.entrain.report.internal.page.PageTable;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.page.WeightWords;
import io.entrain.report.internal.svg.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The edits of a plan that adds and removes links. */
record LinkEdits(Design design) implements EditAccount {
  private static final int MOST_LINKS = 500;
  private static final int MOST_ROWS = 60;

  @Override
  public WeightWords weighting() {
    return WeightWords.LINKS;
  }

  @Override
  public String opening() {
    int added = design.added().size();
    int removed = design.removed().size();
    return added == 0
        ? "With " + Text.count(removed, "link") + " removed"
        : "With "
            + Text.count(added, "link")
            + " added"
            + (removed == 0 ? "" : " and " + Prose.whole(removed) + " removed");
  }

  @Override
  public Optional<String> extent(EditedNetwork edited) {
    return Optional.empty();
  }

  @Override
  public void figures(Page page, EditedNetwork edited, String outcome) {
    page.figure(EditMatrix.ofLinks(edited, outcome + "."));
  }

  @Override
  public void table(Page page, EditedNetwork edited) {
    Network network = edited.before();
    Map<Integer, List<Edit>> byListener =
        design.edits().stream()
            .collect(
                Collectors.groupingBy(
                    edit ->
                        Orientation.listener(
                            network.direction(),
                            network.node(edit.link().source()),
                            network.node(edit.link().target()))));
    // Under symmetric edits, nodes outside the clusters follow.
    List<Integer> listeners =
        Stream.concat(edited.members().stream(), byListener.keySet().stream().sorted())
            .distinct()
            .filter(byListener::containsKey)
            .toList();
    PageTable table = new PageTable("Node", "Edit", "Links");
    int rows = 0;
    int shown = 0;
    for (int node : listeners) {
      for (boolean add : new boolean[] {true, false}) {
        List<Link> links =
            byListener.getOrDefault(node, List.of()).stream()
                .filter(edit -> (edit.change() > 0) == add)
                .map(Edit::link)
                .limit(MOST_LINKS - shown)
                .toList();
        if (!links.isEmpty() && rows < MOST_ROWS) {
          table.row(Names.shown(network.name(node)), add ? "add" : "remove", links);
          rows++;
          shown += links.size();
        }
      }
    }
    if (shown < design.edits().size()) {
      page.warning(
          "The table shows the first "
              + Prose.whole(shown)
              + " of the "
              + Text.count(design.edits().size(), "edit")
              + ". All are in the plan's file.");
    }
    page.table(table);
  }
}
