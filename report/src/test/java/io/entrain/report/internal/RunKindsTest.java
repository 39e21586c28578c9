package io.entrain.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.entrain.Request;
import io.entrain.RunResult;
import io.entrain.core.Cluster;
import io.entrain.core.Direction;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.Rule;
import io.entrain.core.testing.Fixtures;
import io.entrain.internal.run.RunData;
import io.entrain.report.internal.svg.Ink;
import io.entrain.simulation.SimulationSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

/** What the page says of weights, balance, imperfections and models without a certificate. */
class RunKindsTest {
  @TempDir Path folder;

  @Test
  void aWeightedPageGivesTheShareAndTheLargestChangesFirst() throws IOException {
    // The medians are 2 for p, 5 for q and 0 for r: changes of 1 + 8 + 5 + 3.5 = 17.5 among 26.5.
    Network network =
        Network.builder(Direction.LISTENS)
            .link("a", "p", 1)
            .link("b", "p", 2)
            .link("c", "p", 10)
            .link("a", "q", 5)
            .link("b", "q", 5)
            .link("c", "r", 3.5)
            .build();
    String page =
        RealRuns.write(
            folder,
            RealRuns.of(
                network, Request.of("a", "b", "c").withSigma(1).withWeights(true), RealRuns.BRIEF));
    assertThat(page)
        .contains(
            "With 4 weights changed by 17.5 in all",
            "17.5 in all, or 66% of the 26.5 that the cluster received",
            "σS = 1 × 7 = 7",
            "No plan is cheaper.");
    assertThat(page.replaceAll("<[^>]*>", " ").replaceAll(" +", " "))
        .containsSubsequence(
            "c → p lowered 10 2 −8",
            "c → q added 0 5 +5",
            "c → r removed 3.5 0 −3.5",
            "a → p raised 1 2 +1");
    assertThat(RealRuns.texts(folder.resolve("network.svg")))
        .contains("Raised link", "Lowered link", "10 to 2", "1 to 2");
    assertThat(RealRuns.texts(folder.resolve("cost.svg")))
        .contains("Least total of shared weights S");
  }

  @Test
  void aBalancedImperfectPageClaimsOnlyTheIdealNetwork() throws IOException {
    RunResult run = RealRuns.ofEveryKind("a", "b", "c", "d");
    String page = RealRuns.write(folder, run);
    assertThat(page)
        .contains(
            "A spread of 1% in alpha; noise of 0.001 on every variable",
            "With unequal nodes and noise, the nodes of a cluster can only stay close.",
            "and is proved to be at most",
            "Proved bound",
            "In the ideal network, synchronization is guaranteed",
            "ask only for balance",
            "Here σμ ≥ 3 × ",
            "by " + run.controlled().method())
        .doesNotContain("Synchronization is guaranteed", "figure-cost");
    assertThat(List.of("clusters", "weights", "robustness", "correlation"))
        .allMatch(name -> Files.exists(folder.resolve(name + ".svg")));
  }

  @Test
  void theErrorCurveLiesWhereItsAxesSay() throws IOException {
    RunResult real = RealRuns.ofEveryKind("a", "b", "c", "d");
    List<RunData.Errors> curve =
        List.of(
            new RunData.Errors(
                0.5,
                OptionalDouble.of(1e-3),
                OptionalDouble.of(0.1),
                OptionalDouble.empty(),
                OptionalDouble.empty()),
            new RunData.Errors(
                1,
                OptionalDouble.of(1e-2),
                OptionalDouble.of(1),
                OptionalDouble.empty(),
                OptionalDouble.empty()),
            new RunData.Errors(
                2,
                OptionalDouble.of(0.1),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty()));
    String page =
        RealRuns.write(
            folder,
            new RunData(
                real.design(),
                real.verification(),
                real.controlled(),
                real.uncontrolled(),
                List.of(),
                curve,
                0.05));
    assertThat(page).contains("A point is missing");
    Element figure = RealRuns.svg(folder.resolve("robustness.svg")).getDocumentElement();
    List<Element> dots =
        RealRuns.elements(figure, "path").stream()
            .filter(path -> path.getAttribute("fill").equals(Ink.BLUE.colour()))
            .toList();
    String[] circles = dots.get(dots.size() - 1).getAttribute("d").split("Z", -1);
    List<List<String>> ticks =
        List.of(List.of("0.5", "10−3"), List.of("1", "10−2"), List.of("2", "10−1"));
    for (int i = 0; i < 3; i++) {
      double[] leftmost = RealRuns.numbers(circles[i]);
      assertThat(leftmost[0] + 3.5).isCloseTo(place(figure, ticks.get(i).get(0), "x"), within(0.2));
      assertThat(leftmost[1] + 4.2).isCloseTo(place(figure, ticks.get(i).get(1), "y"), within(0.2));
    }
  }

  @Test
  void saysFirstThatNoEditIsNeeded() throws IOException {
    // All four hear each other, so μ = 4 and σμ exceeds q̄ at σ = 2.5, but not at 1.
    Network complete = Fixtures.network("a>b a>c a>d b>a b>c b>d c>a c>b c>d d>a d>b d>c");
    assertThat(
            RealRuns.write(
                folder, RealRuns.of(complete, Request.of("a", "b").withSigma(2.5), RealRuns.BRIEF)))
        .containsSubsequence(
            "<h1 id=\"verdict\">No edit is needed: ",
            "2 other nodes",
            "</h1>",
            "With 2 links removed");
    assertThat(
            RealRuns.write(
                folder,
                RealRuns.of(
                    complete,
                    Request.of("a", "b").withSigma(1).withMinSuccessors(2),
                    RealRuns.BRIEF)))
        .doesNotContain("No edit is needed");
  }

  @Test
  void namesTheClustersThatMerged() throws IOException {
    // Two pairs follow p, and the third follows q.
    Request request =
        Request.ofClusters(List.of(List.of("a", "b"), List.of("c", "d"), List.of("e", "f")))
            .withSigma(6);
    assertThat(
            RealRuns.write(
                folder,
                RealRuns.of(
                    Fixtures.network("a>p b>p c>q d>q e>p f>p"),
                    request,
                    RealRuns.BRIEF.withTime(20))))
        .contains("With control, clusters 1 and 3 merged.");
  }

  @Test
  void saysWhyAnInteractionHasNoCertificate() throws IOException {
    Request request =
        Request.of("1", "4", "16")
            .withSigma(1)
            .withMinSuccessors(2)
            .withModel(RealRuns.ENTRAIN.model("kuramoto"));
    assertThat(RealRuns.write(folder, RealRuns.of(Fixtures.paper20(), request, RealRuns.BRIEF)))
        .contains("There is no stability certificate.", "With this model's interaction")
        .doesNotContain("is guaranteed", "the box");
    assertThat(RealRuns.texts(folder.resolve("waveforms.svg"))).contains("sin theta");
  }

  @Test
  void aClaimWithinABoxNamesEveryNodeThatItNeedsAndTheOneThatLeft() throws IOException {
    // The field is −20x in the box, and has wells at ±5 beyond it, into which u and v fall.
    Path wells =
        Files.writeString(
            folder.resolve("wells.toml"),
            """
            coupling = ["x"]
            [equations]
            x = "-20*x + 100*clamp(x-2,0,1) + 100*clamp(x+2,-1,0)"
            [bounds]
            x = [-1, 1]
            """);
    NodeModel model = RealRuns.ENTRAIN.model(wells.toString());
    SimulationSettings settings =
        RealRuns.BRIEF.withTime(1).withInitial(new double[] {0, 0, 4, -4});
    Network upstream = Fixtures.network("a>b b>a a>u b>v u>v v>u u>a v>b");
    assertThat(
            RealRuns.write(
                folder,
                RealRuns.of(
                    upstream, Request.of("a", "b").withSigma(1).withModel(model), settings)))
        .doesNotContainPattern("<h1[^<]*No edit is needed")
        .containsPattern(
            "u, v stay in the box[^<]*Without control, that lapsed at t = 0: it needs node [uv] ");
    assertThat(
            RealRuns.write(
                folder,
                RealRuns.of(
                    upstream,
                    Request.of("a", "b").withSigma(1).withModel(model),
                    settings.withInitial(new double[] {0, 0, 0.5, -0.5}))))
        .containsPattern("<h1[^<]*No edit is needed[^<]*u, v stay in the box")
        .doesNotContain("lapsed");

    Request tied =
        Request.of(
                List.of(Cluster.of("down", List.of("a", "b")), Cluster.of("up", List.of("u", "v"))))
            .withSigma(1)
            .withModel(model)
            .withBalance(true);
    assertThat(RealRuns.write(folder, RealRuns.of(Fixtures.network("a>u b>v"), tied, settings)))
        .containsPattern("<td>down</td>.*those of the cluster up stay in the box")
        .containsPattern(
            "The guarantee of clusters “down” and “up” lapsed at t = 0: it needs node [uv] ");
  }

  @Test
  void saysThatTheOscillationDied() throws IOException {
    // Its only attractor is the origin.
    Path damped =
        Files.writeString(
            folder.resolve("damped.toml"),
            "coupling = [\"x\", \"y\"]\n[equations]\nx = \"-x - 5*y\"\ny = \"5*x - y\"\n");
    Request request =
        Request.of("a", "b").withSigma(1).withModel(RealRuns.ENTRAIN.model(damped.toString()));
    assertThat(
            RealRuns.write(
                folder,
                RealRuns.of(Fixtures.network("a>p b"), request, RealRuns.BRIEF.withTime(60))))
        .contains("synchronize by coming to rest", "oscillation has died", "synchronized, at rest");
    // The swing falls to 1% by t = 4.6, and is not to be squeezed into the margin of 60.
    assertThat(RealRuns.texts(folder.resolve("waveforms.svg")))
        .contains("2", "4")
        .doesNotContain("20");
    assertThat(RealRuns.write(folder, RealRuns.example())).doesNotContain("at rest", "to rest");
  }

  @Test
  void givesTheRulesAndWarnsOfOneWayEdits() throws IOException {
    Request request =
        Request.of("a", "b").withSigma(6).withRules(List.of(Rule.addOnly(), Rule.maxSuccessors(4)));
    assertThat(
            RealRuns.write(
                folder, RealRuns.of(Fixtures.network("a>p p>a b"), request, RealRuns.BRIEF)))
        .contains(
            "No link is removed or lowered; a cluster has at most 4 successors",
            "= 1 under the rules",
            "The network is undirected");
    assertThat(RealRuns.write(folder, RealRuns.example())).doesNotContain("undirected", "Rules");
  }

  @Test
  void aMuThatOnlyJustSufficesReadsSo() throws IOException {
    Request request =
        Request.of("a", "b").withSigma(1).withQBar(1.000_01).withWeights(true).withBalance(true);
    Network network =
        Network.builder(Direction.LISTENS)
            .link("a", "p", 1.000_02)
            .link("b", "p", 1.000_02)
            .build();
    assertThat(RealRuns.write(folder, RealRuns.of(network, request, RealRuns.BRIEF)))
        .contains("μ reaches 1 after the edits, where 1 is needed", "q̄ = 1.00001.")
        .containsPattern("σμ ≥ 1 × 1.0000(2|19) = ");
  }

  private static double place(Element figure, String tick, String coordinate) {
    return RealRuns.elements(figure, "text").stream()
        .filter(text -> text.getTextContent().equals(tick))
        .mapToDouble(text -> Double.parseDouble(text.getAttribute(coordinate)))
        .findFirst()
        .orElseThrow();
  }
}
