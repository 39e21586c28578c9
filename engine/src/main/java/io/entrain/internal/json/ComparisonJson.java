package io.entrain.internal.json;

import io.entrain.RandomComparison;
import io.entrain.SolverAnswer;
import io.entrain.SolverComparison;
import io.entrain.SolverTally;
import io.entrain.core.ClusterDesign;
import io.entrain.core.Direction;
import io.entrain.core.Status;
import io.entrain.core.internal.DesignAccess;
import io.entrain.core.internal.Text;
import io.entrain.io.internal.json.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A comparison as JSON. Its rows, one for each solver, also make the command's table. */
public final class ComparisonJson {
  private ComparisonJson() {}

  public static JsonObject of(SolverComparison comparison, Direction direction) {
    return new JsonObject()
        .put("agree", comparison.agree())
        .put("direction", direction)
        .put(
            "clusters",
            comparison.clusters().stream()
                .map(
                    cluster ->
                        new JsonObject().put("name", cluster.name()).put("nodes", cluster.nodes())))
        .put("solvers", rows(comparison));
  }

  /** Takes the folders in which the disputed problems were saved. */
  public static JsonObject of(RandomComparison comparison, List<Path> saved) {
    return new JsonObject()
        .put("agree", comparison.agree())
        .put("problems", comparison.problems().count())
        .put("seed", comparison.problems().seed())
        .put("weighted", comparison.problems().weighted())
        .put("balanced", comparison.problems().balanced())
        .put("imposed", comparison.problems().imposed())
        .put("disagreements", comparison.disagreements())
        .put("saved", saved.stream().map(Path::toString))
        .put("solvers", rows(comparison));
  }

  public static List<Map<String, Object>> rows(SolverComparison comparison) {
    return comparison.answers().stream().map(answer -> row(comparison, answer)).toList();
  }

  public static List<Map<String, Object>> rows(RandomComparison comparison) {
    List<SolverTally> tallies = comparison.tallies();
    return IntStream.range(0, tallies.size())
        .mapToObj(index -> row(comparison.solvers().get(index), tallies.get(index)))
        .toList();
  }

  private static Map<String, Object> row(SolverComparison comparison, SolverAnswer answer) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("solver", answer.solver());
    row.put("status", status(answer));
    row.put("cost", answer.cost());
    // Only balanced plans are often short of their bound.
    if (comparison.balanced()) {
      row.put("lowerBound", answer.lowerBound());
    }
    row.put("gap", comparison.gap(answer));
    row.put(
        "seconds", answer.design().isPresent() ? seconds(answer.time()) : OptionalDouble.empty());
    row.put("note", note(answer));
    return row;
  }

  private static Map<String, Object> row(String solver, SolverTally tally) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("solver", solver);
    row.put("optimal", tally.count(Status.OPTIMAL));
    row.put("feasible", tally.count(Status.FEASIBLE));
    row.put("infeasible", tally.count(Status.INFEASIBLE));
    row.put("declined", tally.declined());
    row.put("beaten", tally.beaten());
    row.put("worstGap", OptionalDouble.of(tally.worstGap()));
    row.put("seconds", seconds(tally.time()));
    return row;
  }

  private static String status(SolverAnswer answer) {
    return answer.verified()
        ? answer.design().map(design -> Text.word(design.status())).orElse("declined")
        : "wrong";
  }

  private static String note(SolverAnswer answer) {
    return answer.design().stream()
        .flatMap(design -> design.clusters().stream())
        .map(ClusterDesign::reason)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse(answer.note().isEmpty() ? condition(answer) : answer.note());
  }

  private static String condition(SolverAnswer answer) {
    return answer
        .design()
        .map(design -> DesignAccess.claims(design).condition().strip())
        .orElse("");
  }

  private static OptionalDouble seconds(Duration time) {
    return OptionalDouble.of(time.toNanos() / 1e9);
  }
}
