package io.entrain.internal.cli.compare;

import static java.util.Objects.requireNonNull;

import io.entrain.Comparison;
import io.entrain.core.ClusterPlan;
import io.entrain.core.InputException;
import io.entrain.core.internal.Text;
import io.entrain.internal.cli.frame.Arguments;
import io.entrain.internal.cli.frame.BaseCommand;
import io.entrain.internal.cli.frame.ExitStatus;
import io.entrain.internal.cli.frame.Grid;
import io.entrain.internal.cli.frame.Output;
import io.entrain.internal.cli.frame.Summary;
import io.entrain.internal.cli.network.LoadedNetwork;
import io.entrain.internal.cli.plan.DegreeOptions;
import io.entrain.internal.cli.plan.ProblemOptions;
import io.entrain.internal.compare.RandomComparison;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.report.internal.Reports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Gives the same problem to each solver, and shows status, cost, gap and time.",
    footer = {
      "  entrain compare examples/paper20/links.csv --nodes 1,4,16 --k 3",
      "  entrain compare --random 1000 --seed 7"
    })
public final class CompareCommand extends BaseCommand {
  private static final int MAX_PROBLEMS = 100_000;

  @Parameters(paramLabel = "NETWORK", arity = "0..1", description = LoadedNetwork.DESCRIPTION)
  @Nullable String file;

  @Option(
      names = "--random",
      paramLabel = "N",
      description = "Draw so many small problems, in place of a network.")
  @Nullable Integer random;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the random problems (default: 1).")
  long seed = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Where a random problem is saved if exact solvers disagree on it (default: entrain-out).")
  Output folder = new Output(Path.of("entrain-out"));

  @Option(
      names = "--solver",
      paramLabel = "NAME[:OPTIONS]",
      description = "A solver to include; repeat it for several (default: all).")
  List<String> chosen = new ArrayList<>();

  @Option(names = "--csv", description = "Print the table as CSV.")
  boolean csv;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write an HTML page with the figures.")
  @Nullable Output report;

  @Mixin DegreeOptions degree = new DegreeOptions();
  @Mixin ProblemOptions problem = new ProblemOptions();

  @Override
  protected List<Path> outputs() {
    return report == null ? List.of() : Reports.files(report.path(), Reports.COMPARE_FIGURES);
  }

  @Override
  protected int execute() {
    if ((file == null) == (random == null)) {
      throw new InputException("give either a NETWORK or --random N");
    }
    if (csv && json) {
      throw new InputException("give either --csv or --json");
    }
    List<String> solvers =
        chosen.isEmpty()
            ? List.copyOf(entrain().solvers().keySet())
            : chosen.stream()
                .flatMap(
                    choice ->
                        choice.contains(":") ? Stream.of(choice) : Arguments.names(choice).stream())
                .distinct()
                .toList();
    RandomComparison.warmUp(entrain(), solvers);
    return file != null ? compareOne(file, solvers) : compareMany(requireNonNull(random), solvers);
  }

  private int compareOne(String networkFile, List<String> solvers) {
    LoadedNetwork loaded = problem.network.load(this, networkFile);
    Comparison comparison =
        entrain()
            .compare(loaded.network(), degree.applyTo(problem.request(entrain(), loaded)), solvers);
    if (report != null) {
      Reports.compare(report.path(), comparison, provenance());
    }
    Grid grid = new Grid("solver", "status", "cost", "gap", "seconds", "note");
    for (Comparison.Entry entry : comparison.entries()) {
      String status =
          !entry.verified()
              ? "wrong"
              : entry.plan().map(plan -> Text.word(plan.status())).orElse("declined");
      String reason =
          entry.plan().stream()
              .flatMap(plan -> plan.clusters().stream())
              .map(ClusterPlan::reason)
              .filter(text -> !text.isEmpty())
              .findFirst()
              .orElse(entry.note());
      OptionalDouble seconds =
          entry.plan().isPresent()
              ? OptionalDouble.of(entry.time().toNanos() / 1e9)
              : OptionalDouble.empty();
      grid.add(entry.solver(), status, entry.cost(), comparison.gap(entry), seconds, reason);
    }
    JsonObject extra =
        new JsonObject()
            .put("agree", comparison.agree())
            .put("direction", loaded.network().direction());
    return show(
        comparison.agree() && comparison.bestCost().isPresent(),
        grid,
        extra,
        loaded::describe,
        comparison.agree() ? "the exact solvers agree" : "the solvers DISAGREE");
  }

  private int compareMany(int count, List<String> solvers) {
    if (count < 1 || count > MAX_PROBLEMS) {
      throw new InputException("--random must be from 1 to " + MAX_PROBLEMS + ", not " + count);
    }
    refuseOthersThan(
        "--random draws its own problems",
        "--random",
        "--seed",
        "--out",
        "--solver",
        "--csv",
        "--report",
        "--json",
        "--plugin");
    RandomComparison result =
        RandomComparison.run(entrain(), solvers, count, seed, folder.path(), console());
    if (report != null) {
      Reports.compareRandom(report.path(), result.comparisons(), provenance());
    }
    Grid grid =
        new Grid(
            "solver",
            "optimal",
            "feasible",
            "infeasible",
            "declined",
            "beaten",
            "worstGap",
            "seconds");
    for (int i = 0; i < solvers.size(); i++) {
      RandomComparison.Tally tally = result.tally(i);
      grid.add(
          solvers.get(i),
          tally.optimal(),
          tally.feasible(),
          tally.infeasible(),
          tally.declined(),
          tally.beaten(),
          OptionalDouble.of(tally.worstGap()),
          OptionalDouble.of(tally.seconds()));
    }
    List<String> saved = result.disagreements().stream().map(Path::toString).toList();
    long disagreements =
        result.comparisons().stream().filter(comparison -> !comparison.agree()).count();
    JsonObject extra =
        new JsonObject()
            .put("agree", disagreements == 0)
            .put("problems", count)
            .put("seed", seed)
            .put("disagreements", disagreements)
            .put("saved", saved);
    return show(
        disagreements == 0,
        grid,
        extra,
        summary -> summary.line("Problems", count + " drawn from seed " + seed),
        disagreements == 0
            ? "the exact solvers agree on every problem"
            : "the solvers DISAGREE on "
                + Text.count(disagreements, "problem")
                + "; see "
                + Text.list(saved));
  }

  private int show(
      boolean positive, Grid grid, JsonObject extra, Consumer<Summary> heading, String verdict) {
    if (csv) {
      Summary aside = new Summary();
      heading.accept(aside);
      console().endProgress();
      aside.line("Verdict", verdict).print(console().err);
      grid.printCsv(console().out);
      return positive ? ExitStatus.SUCCESS : ExitStatus.NEGATIVE;
    }
    return finish(
        positive,
        () -> extra.put("solvers", grid.json()),
        summary -> {
          heading.accept(summary);
          summary.text("").table(grid.text()).text("").line("Verdict", verdict).written(outputs());
        });
  }
}
