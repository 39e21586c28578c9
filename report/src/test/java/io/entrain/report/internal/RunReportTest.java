package io.entrain.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.Request;
import io.entrain.core.Direction;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.Positions;
import io.entrain.core.Verification;
import io.entrain.core.testing.Fixtures;
import io.entrain.simulation.ClusterResult;
import io.entrain.simulation.Series;
import io.entrain.simulation.Simulation;
import io.entrain.simulation.SimulationSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunReportTest {
  @TempDir Path folder;

  @Test
  void writesExactlyTheFilesThatItNames() throws IOException {
    Runs.write(folder, Runs.example());
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .containsExactlyInAnyOrderElementsOf(Reports.RUN_FILES);
    }
  }

  @Test
  void showsThePapersSecondCase() throws IOException {
    String page = Runs.write(folder, Runs.example());
    assertThat(page)
        .contains(
            "<h1 id=\"verdict\">With 4 links added and 3 removed, nodes 1, 4 and 16 synchronize; without control they do not.</h1>",
            "No plan is cheaper.",
            "Synchronization is guaranteed from any start.",
            "2 × 3 = 6",
            "Entrain 9.9.9",
            "entrain run links.csv --sigma 2",
            "<dt>Seed</dt><dd>1</dd>");
    assertThat(
            Pattern.compile("<li><bdi>(\\d+)</bdi> → <bdi>(\\d+)</bdi>")
                .matcher(page)
                .results()
                .map(link -> link.group(1) + ">" + link.group(2)))
        .containsExactly("1>6", "1>8", "1>10", "16>3", "16>6", "16>15", "16>20");
    // 4.5137 / k, rounded up.
    assertThat(Runs.texts(folder.resolve("cost.svg")))
        .containsSubsequence("4.52", "2.26", "1.51", "1.13");
  }

  @Test
  void isTheSameInEveryLocale() throws IOException {
    String usual = Runs.write(folder, Runs.example());
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      assertThat(Runs.write(folder, Runs.example())).isEqualTo(usual);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void claimsNoCertificateThatThePlanLacks() throws IOException {
    Request request = Request.of("1", "4", "16").withSigma(0.5).withMinSuccessors(1);
    assertThat(Runs.write(folder, Runs.of(Fixtures.paper20(), request, Runs.BRIEF)))
        .contains("Synchronization is not guaranteed.", "0.5 × 2 = 1, which does not.")
        .doesNotContain("is guaranteed");
    assertThat(Runs.write(folder, Runs.of(Fixtures.paper20(), request.withQBar(0.1), Runs.BRIEF)))
        .contains("given, not proved")
        .doesNotContain("is guaranteed");
  }

  @Test
  void claimsNothingForAPlanThatFailsVerification() throws IOException {
    RunReport run = Runs.example();
    List<Verification.Check> checks = new ArrayList<>(run.verification().checks());
    checks.add(
        new Verification.Check(
            Verification.Subject.COST, Verification.Outcome.FAILED, "the edits cost 8"));
    RunReport failed =
        new RunReport(
            "x",
            run.network(),
            run.plan(),
            new Verification(checks),
            run.controlled(),
            run.uncontrolled(),
            run.costCurve(),
            run.provenance());
    assertThat(Runs.write(folder, failed))
        .contains("although the plan fails verification", "the edits cost 8")
        .doesNotContain("No plan is cheaper", "is guaranteed", "the least possible");
  }

  @Test
  void drawsADivergence() throws IOException {
    Request request =
        Request.of("1", "4", "16")
            .withSigma(2)
            .withMinSuccessors(3)
            .withQBar(1)
            .withModel(Runs.ENTRAIN.model("chua").withParameter("gamma", -2));
    assertThat(
            Runs.write(folder, Runs.of(Fixtures.paper20(), request, SimulationSettings.defaults())))
        .contains("the simulation diverges at t");
    assertThat(Runs.texts(folder.resolve("error.svg"))).contains("With control (diverged)");
  }

  @Test
  void drawsANetworkWithoutLinks() throws IOException {
    Request request = Request.of("a", "b").withSigma(1).withMinSuccessors(0);
    assertThat(Runs.write(folder, Runs.of(Fixtures.network("a b"), request, Runs.BRIEF)))
        .contains("With no link changed", "The network needs no edit.");
  }

  @Test
  void staysUnderThreeMegabytesWithHugeClustersAndLongNames() throws IOException {
    int size = 1_500;
    List<String> names = IntStream.range(0, size).mapToObj(i -> "&\"".repeat(60) + i).toList();
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    Random random = new Random(1);
    names.forEach(builder::node);
    for (int i = 0; i < 6_000; i++) {
      builder.link(names.get(random.nextInt(400)), names.get(400 + random.nextInt(size - 400)));
    }
    Network network =
        builder
            .build()
            .withPositions(
                new Positions(Positions.Geometry.PLANE, random.doubles(2L * size).toArray()));
    List<List<String>> clusters =
        IntStream.range(0, 4).mapToObj(i -> names.subList(100 * i, 100 * i + 100)).toList();
    RunReport run =
        Runs.of(
            network,
            Request.ofClusters(clusters).withSigma(0.01).withMinSuccessors(260),
            Runs.BRIEF);
    assertThat(run.plan().added()).hasSizeGreaterThan(100_000);
    Simulation noisy = noisy(run.controlled(), random);
    String page =
        Runs.write(
            folder,
            new RunReport(
                "&".repeat(9_000),
                network,
                run.plan(),
                run.verification(),
                noisy,
                noisy,
                List.of(),
                new Provenance("\"".repeat(900_000), "1")));
    assertThat(Files.size(folder.resolve("report.html"))).isLessThan(3_000_000);
    assertThat(page)
        .contains("a sample is drawn", "All are in plan.json", "The command is not shown exactly");
  }

  // A drift with jitter too small to count as a swing is what takes most points to draw.
  private static Simulation noisy(Simulation plain, Random random) {
    double[] times = IntStream.range(0, 2_000).asDoubleStream().toArray();
    Series jitter =
        new Series(times, Arrays.stream(times).map(t -> t + 18 * random.nextDouble()).toArray());
    Series errors = new Series(times, random.doubles(times.length).toArray());
    return new Simulation(
        1,
        2_000,
        1_999,
        1,
        1,
        plain.tolerance(),
        plain.finalState(),
        Optional.empty(),
        plain.clusters().stream()
            .map(
                cluster ->
                    new ClusterResult(
                        cluster.nodes(),
                        cluster.verdict(),
                        1,
                        OptionalDouble.empty(),
                        OptionalDouble.empty(),
                        0,
                        List.of(),
                        Optional.empty(),
                        errors))
            .toList(),
        plain.waveforms().stream()
            .map(wave -> new Simulation.Waveform(wave.node(), wave.cluster(), jitter))
            .toList());
  }
}
