package io.entrain.report.internal.sweep;

import io.entrain.Sweep;
import io.entrain.core.Guarantee;
import io.entrain.core.internal.Text;
import io.entrain.report.internal.Provenance;
import io.entrain.report.internal.page.Page;
import io.entrain.report.internal.page.PageTable;
import io.entrain.report.internal.page.Panels;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.svg.Axis;
import io.entrain.report.internal.svg.ColourScale;
import io.entrain.report.internal.svg.Evenly;
import io.entrain.report.internal.svg.Extent;
import io.entrain.report.internal.svg.Figure;
import io.entrain.report.internal.svg.Ink;
import io.entrain.report.internal.svg.Label;
import io.entrain.report.internal.svg.Legend;
import io.entrain.report.internal.svg.Mark;
import io.entrain.report.internal.svg.Names;
import io.entrain.report.internal.svg.Pen;
import io.entrain.report.internal.svg.Plot;
import io.entrain.report.internal.svg.Shape;
import io.entrain.report.internal.svg.Svg;
import io.entrain.simulation.ClusterResult.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The report of a sweep. */
public final class SweepPage {
  private static final int MOST_ROWS = 15;
  private static final int MOST_MARKS = 60;

  private SweepPage() {}

  public static Page of(Sweep sweep, Provenance provenance) {
    long certified = count(sweep, Sweep.Cell::certified);
    long failed = count(sweep, cell -> cell.certified() && !cell.isSynchronized());
    Page page =
        new Page(
            "Sweep over σ and k with " + Names.shown(sweep.model()),
            verdict(sweep, certified, failed),
            failed > 0 ? Page.Tone.DOUBTFUL : certified > 0 ? Page.Tone.GOOD : Page.Tone.NEUTRAL);
    warn(
        page,
        count(sweep, cell -> cell.certified() && cell.transverseExponent().orElse(0) > 0),
        "a certified plan has a positive transverse exponent.");
    warn(
        page,
        count(
            sweep,
            cell -> cell.certified() && cell.outcomes().stream().anyMatch(Sweep.Outcome::leftBox)),
        "a cluster left the certificate's box, outside which the guarantee does not hold.");
    warn(
        page,
        count(sweep, cell -> cell.verdict().equals(Optional.of(Verdict.CONVERGING))),
        "a run was still converging when it ended, and counts as not synchronized.");
    warn(page, count(sweep, Sweep.Cell::diverged), "a run diverged.");
    page.facts(summary(sweep));

    HeatMap map = new HeatMap(sweep);
    page.heading("Synchronization");
    ColourScale share =
        ColourScale.ordered(Axis.exact(0, 1, 5, Label.plain("Fraction of runs that synchronized")));
    page.figure(
        map.draw("synchronized", share, Sweep.Cell::fractionSynchronized, "Not measured"),
        "The fraction of runs that synchronized. The right axis gives the cost of each row's plan."
            + map.caption());
    Extent exponents = extent(sweep, Sweep.Cell::transverseExponent).with(0);
    page.figure(
        map.draw(
            "exponent",
            ColourScale.signed(
                Axis.exact(
                    exponents.low(), exponents.high(), 6, Label.plain("Transverse exponent"))),
            Sweep.Cell::transverseExponent,
            "Not measured"),
        "The transverse Lyapunov exponent. Small differences within the cluster die out where it is negative (blue), and not where it is positive (orange).");
    Function<Sweep.Cell, OptionalDouble> waited =
        cell -> cell.timeToSynchronize().stream().filter(time -> time > 0).findFirst();
    Extent times = extent(sweep, waited);
    Axis time =
        Axis.exactLogarithmic(
            times.empty() ? 1 : times.low() / 1.05,
            times.empty() ? 10 : times.high() * 1.05,
            Label.plain("Time to synchronize"));
    page.figure(
        map.draw("time", ColourScale.ordered(time), waited, "Not synchronized"),
        "The mean time to synchronize, over the runs that did.");

    page.heading("What the guarantee costs");
    page.figure(
        price(sweep, map.sigmaAxis()),
        "At each σ, the cost of the cheapest plan in the grid that is certified, and of the cheapest that synchronized in every run. The gap between them is the price of the guarantee. A line is absent where the grid has no such plan.");
    page.table(prices(sweep));
    page.reproduction(provenance, Map.of("Seed", Long.toString(sweep.seed())));
    return page;
  }

  private static String verdict(Sweep sweep, long certified, long failed) {
    long unproved = count(sweep, cell -> !cell.certified() && cell.isSynchronized());
    String start = "Of " + Text.count(sweep.cells().size(), "cell") + ", ";
    String synchronize = unproved == 1 ? " synchronizes" : " synchronize";
    if (certified == 0) {
      return start
          + "none is certified, and "
          + (unproved == 0 ? "none synchronizes" : Prose.whole(unproved) + synchronize)
          + " in every run.";
    }
    String outcome =
        failed > 0
            ? ", but " + Prose.whole(failed) + " of them did not synchronize in every run"
            : certified == 1 ? " and synchronizes in every run" : " and synchronize in every run";
    return start
        + Prose.whole(certified)
        + (certified == 1 ? " is" : " are")
        + " certified"
        + outcome
        + (unproved == 0
            ? ""
            : "; another " + Prose.whole(unproved) + synchronize + " without a guarantee")
        + ".";
  }

  private static void warn(Page page, long cells, String what) {
    if (cells > 0) {
      page.warning("In " + Text.count(cells, "cell") + ", " + what);
    }
  }

  private static Map<String, String> summary(Sweep sweep) {
    Map<String, String> facts = new LinkedHashMap<>();
    int clusters = sweep.clusters().size();
    for (int i = 0; i < Math.min(clusters, Panels.MOST); i++) {
      facts.put(
          clusters == 1 ? "Cluster" : "Cluster " + (i + 1) + " of " + clusters,
          Prose.list(sweep.clusters().get(i).nodes(), 16));
    }
    facts.put(
        "Grid",
        Text.count(sweep.grid().sigmas().size(), "value")
            + " of σ by "
            + Prose.whole(sweep.grid().ks().size())
            + " of k, with "
            + Text.count(sweep.runs(), "run")
            + " in each cell");
    boolean assumed = count(sweep, cell -> cell.guarantee() == Guarantee.ASSUMED) > 0;
    facts.put(
        "Threshold q̄",
        sweep.qBar().isPresent()
            ? Prose.bound(sweep.qBar().getAsDouble(), 6) + (assumed ? ", given without proof" : "")
            : "None");
    return facts;
  }

  private static Figure price(Sweep sweep, Axis across) {
    double[] sigmas = sweep.grid().sigmas().stream().mapToDouble(sigma -> sigma).toArray();
    List<double[]> costs =
        List.of(costs(sweep, Sweep.Cell::certified), costs(sweep, Sweep.Cell::isSynchronized));
    double highest = Extent.of(costs.get(0)).with(costs.get(1)).high();
    Axis up = Axis.exact(-0.05 * highest, 1.1 * highest, 5, Label.plain("Least cost"));
    List<Mark> marks =
        List.of(
            new Mark(Shape.SQUARE, Ink.PAPER, Ink.RED), new Mark(Shape.CIRCLE, Ink.BLUE, Ink.BLUE));
    List<Pen> pens = List.of(Pen.series(1, 1.5), Pen.series(0, 1.5));
    Legend legend =
        new Legend()
            .markedLine(Label.plain("Certified"), pens.get(0), marks.get(0), 4)
            .markedLine(Label.plain("Synchronized in every run"), pens.get(1), marks.get(1), 2.6);
    Svg svg = new Svg();
    Plot plot =
        new Plot(
            svg,
            Panels.box(0, 1, legend.draw(svg, up.margin(), Svg.WIDTH - 20, 2), up.margin(), 8),
            across,
            up);
    plot.rowGrid();
    for (int series = 0; series < 2; series++) {
      double[] values = costs.get(series);
      plot.curve(sigmas, values, pens.get(series));
      for (int i = 0; i < sigmas.length; i += 1 + sigmas.length / MOST_MARKS) {
        if (!Double.isNaN(values[i])) {
          marks.get(series).draw(svg, plot.x(sigmas[i]), plot.y(values[i]), series == 0 ? 4 : 2.6);
        }
      }
    }
    plot.frame();
    return svg.finish(
        "price",
        "The cost of synchronization with and without a guarantee",
        plot.box().bottom() + Plot.FOOT);
  }

  private static PageTable prices(Sweep sweep) {
    PageTable table =
        new PageTable(
            "#σ",
            "#Least k that synchronized",
            "#Its cost",
            "#Least certified k",
            "#Its cost",
            "#Price of the guarantee");
    for (int column :
        Evenly.sample(
            IntStream.range(0, sweep.grid().sigmas().size()).boxed().toList(), MOST_ROWS)) {
      Optional<Sweep.Cell> seen = cheapest(sweep, column, Sweep.Cell::isSynchronized);
      Optional<Sweep.Cell> proved = cheapest(sweep, column, Sweep.Cell::certified);
      table.row(
          Prose.number(sweep.grid().sigmas().get(column), 4),
          k(seen),
          Prose.cost(cost(seen)),
          k(proved),
          Prose.cost(cost(proved)),
          Prose.cost(cost(proved) - cost(seen)));
    }
    return table;
  }

  private static String k(Optional<Sweep.Cell> cell) {
    return cell.map(found -> Prose.whole(found.k())).orElse(Prose.NONE);
  }

  private static double cost(Optional<Sweep.Cell> cell) {
    return cell.map(found -> found.cost().orElseThrow()).orElse(Double.NaN);
  }

  private static double[] costs(Sweep sweep, Predicate<Sweep.Cell> wanted) {
    return IntStream.range(0, sweep.grid().sigmas().size())
        .mapToDouble(column -> cost(cheapest(sweep, column, wanted)))
        .toArray();
  }

  // Asking for more successors never makes a plan cheaper.
  private static Optional<Sweep.Cell> cheapest(
      Sweep sweep, int column, Predicate<Sweep.Cell> wanted) {
    return IntStream.range(0, sweep.grid().ks().size())
        .mapToObj(row -> sweep.cell(column, row))
        .filter(wanted)
        .findFirst();
  }

  private static long count(Sweep sweep, Predicate<Sweep.Cell> wanted) {
    return sweep.cells().stream().filter(wanted).count();
  }

  private static Extent extent(Sweep sweep, Function<Sweep.Cell, OptionalDouble> measure) {
    return Extent.of(
        sweep.cells().stream().flatMapToDouble(cell -> measure.apply(cell).stream()).toArray());
  }
}
