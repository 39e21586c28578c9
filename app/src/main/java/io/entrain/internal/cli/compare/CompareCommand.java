package io.entrain.internal.cli.compare;

import static java.util.Objects.requireNonNull;

import io.entrain.RandomComparison;
import io.entrain.RandomProblems;
import io.entrain.Request;
import io.entrain.SolverAnswer;
import io.entrain.SolverComparison;
import io.entrain.core.Cluster;
import io.entrain.core.InputException;
import io.entrain.core.Status;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.plan.Claims;
import io.entrain.internal.cli.frame.Arguments;
import io.entrain.internal.cli.frame.BaseCommand;
import io.entrain.internal.cli.frame.ExitStatus;
import io.entrain.internal.cli.frame.Grid;
import io.entrain.internal.cli.frame.Output;
import io.entrain.internal.cli.frame.Summary;
import io.entrain.internal.cli.network.LoadedNetwork;
import io.entrain.internal.cli.plan.ClustersLine;
import io.entrain.internal.cli.plan.DegreeOptions;
import io.entrain.internal.cli.plan.ProblemOptions;
import io.entrain.internal.json.ComparisonJson;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.report.Reports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description =
        "Gives the same problem to each solver, and shows status, cost, gap, bound and time.",
    footer = {
      "  entrain compare examples/paper20/links.csv --nodes 1,4,16 --k 3",
      "  entrain compare --random 1000 --seed 7",
      "  entrain compare --random 1000 --weighted --balanced --symmetric"
    })
public final class CompareCommand extends BaseCommand {
  @Parameters(paramLabel = "NETWORK", arity = "0..1", description = LoadedNetwork.DESCRIPTION)
  @Nullable String file;

  @Option(
      names = "--random",
      paramLabel = "N",
      description =
          "Draw so many small problems, in place of a network. Each gets the rules, power and charges given.")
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
    return report == null ? List.of() : Reports.compareFiles(report.path());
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
    return file != null ? compareOne(file, solvers) : compareMany(requireNonNull(random), solvers);
  }

  private int compareOne(String networkFile, List<String> solvers) {
    LoadedNetwork loaded = problem.network.load(this, networkFile);
    Request request = degree.applyTo(problem.request(entrain(), loaded));
    SolverComparison comparison =
        entrain().comparisons().compare(loaded.network(), request, solvers);
    if (report != null) {
      reports().compare(comparison, report.path());
    }
    return show(
        comparison.agree() && comparison.bestCost().isPresent(),
        ComparisonJson.rows(comparison),
        ComparisonJson.of(comparison, loaded.network().direction()),
        summary -> {
          loaded.describe(summary);
          ClustersLine.describe(
              summary, comparison.clusters().stream().map(Cluster::name).toList());
        },
        verdict(comparison) + (comparison.equalWeightsOnly() ? ", " + Claims.EQUAL_WEIGHTS : ""));
  }

  private int compareMany(int count, List<String> solvers) {
    RandomProblems problems = problem.random(count).withSeed(seed);
    refuseOthersThan(
        "--random draws its own problems",
        "--random",
        "--weighted",
        "--balanced",
        "--add-only",
        "--remove-only",
        "--existing-only",
        "--max-weight",
        "--max-successors",
        "--max-edits-per-node",
        "--max-change",
        "--range",
        "--max-inflow",
        "--symmetric",
        "--equitable",
        "--cost-power",
        "--link-charge",
        "--node-charge",
        "--seed",
        "--out",
        "--solver",
        "--csv",
        "--report",
        "--json",
        "--plugin");
    RandomComparison result = entrain().comparisons().random(problems, solvers);
    List<Path> saved = result.saveDisputed(folder.path());
    if (report != null) {
      reports().compareRandom(result, report.path());
    }
    return show(
        result.agree(),
        ComparisonJson.rows(result),
        ComparisonJson.of(result, saved),
        summary -> summary.line("Problems", problems.toString()),
        result.agree()
            ? "the exact solvers agree on every problem"
            : "the solvers DISAGREE on "
                + Text.count(result.disagreements(), "problem")
                + "; see "
                + Text.list(saved));
  }

  private static String verdict(SolverComparison comparison) {
    if (!comparison.agree()) {
      return "the solvers DISAGREE";
    }
    if (comparison.answers().stream().allMatch(answer -> answer.design().isEmpty())) {
      return "no solver gave an answer";
    }
    boolean exactOneOpen =
        comparison.answers().stream()
            .filter(SolverAnswer::exact)
            .flatMap(answer -> answer.design().stream())
            .anyMatch(design -> design.status() == Status.FEASIBLE);
    if (!exactOneOpen) {
      return "the exact solvers agree";
    }
    String bound = Text.number(comparison.lowerBound().orElseThrow(), 8);
    String best = Text.number(comparison.bestCost().orElseThrow(), 8);
    return "the solvers agree that the least cost "
        + (bound.equals(best) ? "is " + best : "lies from " + bound + " to " + best);
  }

  private int show(
      boolean positive,
      List<Map<String, Object>> rows,
      JsonObject result,
      Consumer<Summary> heading,
      String verdict) {
    Grid grid = new Grid(rows.get(0).keySet().toArray(String[]::new));
    rows.forEach(row -> grid.add(row.values().toArray()));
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
        () -> result,
        summary -> {
          heading.accept(summary);
          summary.text("").table(grid.text()).text("").line("Verdict", verdict).written(outputs());
        });
  }
}
