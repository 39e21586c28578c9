package io.entrain.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.RandomProblems;
import io.entrain.Request;
import io.entrain.SolverComparison;
import io.entrain.core.testing.Fixtures;
import io.entrain.report.Reports;
import io.entrain.report.internal.compare.RandomComparePage;
import io.entrain.simulation.MasterStability;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherReportsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -1 | -1 | is negative for q from 0 to 10.
      11 | 12 | is positive for q from 0 to 10.
      2.5 | 7.5 | is negative for q from 2.5 to 7.5.
      -3 | 4.5 | is negative for q from 0 to 4.5.
      1.5 | 30 | is negative for q from 1.5 to the end of the range at 10.
      """)
  void saysWhereTheStabilityFunctionIsNegative(double first, double second, String ending)
      throws IOException {
    // A parabola with these zeros, turned over if they coincide.
    double sign = first == second ? -1 : 1;
    List<MasterStability.Point> points =
        IntStream.rangeClosed(0, 10)
            .mapToObj(q -> new MasterStability.Point(q, sign * (q - first) * (q - second), 0.1))
            .toList();
    List<Double> zeros = Stream.of(first, second).filter(zero -> zero > 0 && zero < 10).toList();
    Path page = folder.resolve("my report.v2.html");
    RealRuns.REPORTS.msf(
        RealRuns.ENTRAIN.model("chua"),
        new MasterStability(points, zeros, 100, 0.01, 7),
        OptionalDouble.of(4.51367),
        page);
    assertThat(Files.readString(page))
        .contains("The master stability function " + ending, "href=\"my%20report.v2-msf.svg\"");
    assertThat(RealRuns.texts(Reports.msfFiles(page).get(1))).contains("Threshold q̄ = 4.5137");
  }

  @Test
  void warnsThatAJumpSpoilsTheStabilityFunction() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("relay.toml"),
            "coupling = [\"x\"]\n[equations]\nx = \"y\"\ny = \"-sign(x)\"\n");
    MasterStability function =
        new MasterStability(
            List.of(new MasterStability.Point(1, -1, 0.1)), List.of(), 100, 0.01, 7);
    Path page = folder.resolve("msf.html");
    Reports.create()
        .msf(RealRuns.ENTRAIN.model(model.toString()), function, OptionalDouble.empty(), page);
    assertThat(Files.readString(page))
        .contains("cannot be trusted", "guarantees nothing")
        .doesNotContain("depend on time", "<pre>");
  }

  @Test
  void showsWhatTheDearerSolverLoses() throws IOException {
    Path page = folder.resolve("solvers.html");
    RealRuns.REPORTS.compare(papersMistake(), page);
    assertThat(Files.readString(page))
        .contains("The lowest cost found is 3, by greedy; paper pays 233% more.");
    assertThat(RealRuns.texts(folder.resolve("solvers-cost.svg"))).contains("10 (+233%)");
    assertThat(Reports.compareFiles(page)).allMatch(Files::exists);
  }

  @Test
  void sumsUpManyComparisonsInASmallPage() throws IOException {
    SolverComparison easy =
        RealRuns.ENTRAIN
            .comparisons()
            .compare(
                Fixtures.paper20(),
                Request.of("1", "4").withMinSuccessors(2),
                List.of("greedy", "paper"));
    List<SolverComparison> all = new ArrayList<>(Collections.nCopies(99_999, easy));
    all.add(papersMistake());
    Path page = folder.resolve("solvers.html");
    sumUp(all, page);
    assertThat(Files.readString(page))
        .contains(
            "On 100,000 random problems, no plan from greedy is ever beaten; paper pays more in 1 of 100,000 plans.")
        .hasSizeLessThan(100_000);
    assertThat(RealRuns.texts(folder.resolve("solvers-cost.svg"))).contains("greedy", "paper");
  }

  @Test
  void reportsAProblemWithoutAnyPlan() throws IOException {
    SolverComparison none =
        RealRuns.ENTRAIN
            .comparisons()
            .compare(
                Fixtures.paper20(), Request.of("1", "4").withMinSuccessors(19), List.of("greedy"));
    Path page = folder.resolve("none.html");
    RealRuns.REPORTS.compare(none, page);
    assertThat(Files.readString(page)).contains("The problem is infeasible");
    sumUp(List.of(none), page);
    assertThat(Files.readString(page)).contains("no solver found a plan");
    assertThat(RealRuns.texts(folder.resolve("none-time.svg"))).contains("greedy");
  }

  private static void sumUp(List<SolverComparison> all, Path page) {
    RandomComparePage.of(RandomProblems.of(all.size()), all, "")
        .write(page, page.getFileName().toString().replace(".html", "-"), List.of());
  }

  // Algorithm 1 pays 10 for the link b -> p, where dropping p for q costs 3.
  private SolverComparison papersMistake() throws IOException {
    Path costs =
        Files.writeString(folder.resolve("costs.csv"), "source,target,add,remove\nb,p,10,1\n");
    return RealRuns.ENTRAIN
        .comparisons()
        .compare(
            Fixtures.network("a>p b q"),
            Request.of("a", "b").withMinSuccessors(1).withCost("table:file=" + costs),
            List.of("greedy", "paper"));
  }
}
