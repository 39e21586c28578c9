package io.entrain.report.internal.run;

import io.entrain.core.Design;
import io.entrain.core.Edit;
import io.entrain.core.internal.Text;
import io.entrain.internal.TotalChange;
import io.entrain.report.internal.matrix.EditMatrix;
import io.entrain.report.internal.matrix.WeightMatrix;
import io.entrain.report.internal.network.EditedNetwork;
import io.entrain.report.internal.network.LinkFate;
import io.entrain.report.internal.page.Difference;
import io.entrain.report.internal.page.Page;
import io.entrain.report.internal.page.PageTable;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.page.WeightWords;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The edits of a plan that changes weights. */
record WeightEdits(Design design) implements EditAccount {
  private static final int MOST_CHANGES = 30;

  @Override
  public WeightWords weighting() {
    return WeightWords.WEIGHTS;
  }

  @Override
  public String opening() {
    return "With "
        + Text.count(design.edits().size(), "weight")
        + " changed by "
        + Prose.cost(totalChange())
        + (design.edits().size() > 1 ? " in all" : "");
  }

  @Override
  public Optional<String> extent(EditedNetwork edited) {
    TotalChange change = TotalChange.of(edited.before(), design);
    return Optional.of(
        Prose.cost(change.moved())
            + (change.present() > 0
                ? " in all, or %s of the %s that %s"
                    .formatted(
                        Prose.percent(change.moved() / change.present()),
                        Prose.cost(change.present()),
                        change.holder())
                : " in all; " + change.holder() + " nothing before"));
  }

  @Override
  public void figures(Page page, EditedNetwork edited, String outcome) {
    WeightMatrix.draw(edited).ifPresent(page::figure);
    page.figure(EditMatrix.ofChanges(edited, outcome + ", in total weight."));
  }

  @Override
  public void table(Page page, EditedNetwork edited) {
    List<Edit> largest =
        design.edits().stream()
            .sorted(Comparator.comparingDouble(edit -> -Math.abs(edit.change())))
            .limit(MOST_CHANGES)
            .toList();
    double total = totalChange();
    PageTable table =
        new PageTable("Link", "Edit", "#Before", "#After", "#Change", "#Share of all changes");
    for (Edit edit : largest) {
      Difference weights = Difference.of(6, edit.before(), edit.after());
      table.row(
          edit.link(),
          Text.word(LinkFate.of(edit.before(), edit.after())),
          weights.from(),
          weights.to(),
          (edit.change() > 0 ? "+" : "") + weights.step(),
          Prose.percent(Math.abs(edit.change()) / total));
    }
    page.paragraph(
        largest.size() == design.edits().size()
            ? "The largest changes come first."
            : "These are the "
                + largest.size()
                + " largest of "
                + Text.count(design.edits().size(), "change")
                + ", and make "
                + Prose.percent(
                    largest.stream().mapToDouble(edit -> Math.abs(edit.change())).sum() / total)
                + " of the total. All are in the plan's file.");
    page.table(table);
  }

  private double totalChange() {
    return design.edits().stream().mapToDouble(edit -> Math.abs(edit.change())).sum();
  }
}
