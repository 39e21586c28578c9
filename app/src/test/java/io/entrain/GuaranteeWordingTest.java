package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A guarantee states all its conditions, in the summary and in verify alike. */
class GuaranteeWordingTest {
  // Each node contracts within the box, and has two wells outside it.
  private static final String WELLS =
      """
      coupling = ["x"]
      [equations]
      x = "-20*x + 100*clamp(x-2,0,1) + 100*clamp(x+2,-1,0)"
      [bounds]
      x = [-1, 1]
      """;
  private static final String BOX = " stay in the box -1 ≤ x ≤ 1";
  private static final String STAR = "b,a c1,b c2,b c3,b c4,b c5,b c6,b c7,b c8,b";
  private static final String STAR_NODES =
      "--nodes a,b,c1,c2,c3,c4,c5,c6,c7,c8 --internal keep --k 0 ";

  @TempDir Path folder;
  private Path wells;

  @BeforeEach
  void writeModel() throws IOException {
    wells = Files.writeString(folder.resolve("wells.toml"), WELLS);
  }

  @Test
  void noEditIsNeededOnlyWhileTheJoiningNodesStayInTheBoxToo() throws IOException {
    assertThat(design("a,b b,a a,u b,v u,v v,u u,a v,b", "--nodes a,b --sigma 1 --model " + wells))
        .contains(
            "2 other nodes would join; this holds while its nodes and the joining nodes u, v" + BOX)
        .contains("Guarantee it synchronizes while its nodes" + BOX);
  }

  @Test
  void aBalancedClusterNeedsThoseThatItHearsUnequallyAndThoseThatTheyDo() throws IOException {
    String summary =
        design(
            "a,u b,v u,x v,y p,u q,u",
            "--nodes a,b --nodes u,v --nodes x,y --nodes p,q --balanced --sigma 1 --model "
                + wells);
    assertThat(summary)
        .contains(
            "for {a, b}, it synchronizes while its nodes and those of the clusters {u, v}, {x, y}"
                + BOX)
        .contains(
            "for {u, v}, it synchronizes while its nodes and those of the cluster {x, y}" + BOX)
        .contains("for {x, y}, {p, q}, it synchronizes while its nodes" + BOX);
    assertThat(verify()).contains("proved while the nodes of all clusters" + BOX);
  }

  @Test
  void clustersThatAreBalancedAlreadyNeedOnlyTheirOwnNodesInTheBox() throws IOException {
    assertThat(
            design("a,u b,v u,r v,r a,s b,s", "--nodes a,b --nodes u,v --sigma 1 --model " + wells))
        .contains(
            "no edit is needed: the clusters are already balanced, and each is proved to synchronize; this holds while their nodes"
                + BOX);
    assertThat(verify()).contains("the plan is valid");
  }

  @Test
  void anOptimumThatRestsOnTheSolverIsForEqualWeights() throws IOException {
    assertThat(
            design(
                "a,b c,a c,d c,e d,a d,b",
                "--nodes a,b,c,d,e --balanced --sigma 5 --solver brute-force"))
        .contains("optimal with equal weights on the nodes (solver brute-force");
    assertThat(verify()).contains("with equal weights on the nodes costs less than");
  }

  @Test
  void aLocalGuaranteeKeepsItsBoxAndItsKinks() throws IOException {
    String kinks =
        "if the trajectory is bounded and crosses the model's kinks without lingering on them";
    assertThat(design(STAR, STAR_NODES + "--sigma 5 --bounds x=-3:3 --model chua"))
        .contains("from nearby starts", kinks);
    assertThat(verify()).contains("proved from nearby starts", kinks);

    Path cubic =
        Files.writeString(
            folder.resolve("cubic.toml"),
            "coupling = [\"x\"]\n[equations]\nx = \"x^3\"\n[bounds]\nx = [-1, 1]\n");
    design(STAR, STAR_NODES + "--sigma 4 --model " + cubic);
    assertThat(verify())
        .contains(
            "proved from nearby starts, while the cluster's nodes"
                + BOX
                + ", if the trajectory is bounded")
        .doesNotContain("kinks");
  }

  @Test
  void anAssumedThresholdDoesNotHideThatTheGuaranteeIsLocal() throws IOException {
    assertThat(design(STAR, STAR_NODES + "--sigma 1 --q-bar 0.5"))
        .contains("it synchronizes from nearby starts", "if the given threshold is right");
    assertThat(design(STAR, STAR_NODES + "--sigma 1 --q-bar 0.05"))
        .contains("Guarantee it synchronizes from any start, if the given threshold is right");
  }

  @Test
  void aSweepStatesItsConditionsAndWhereTheyFailed() throws IOException {
    Path network = Files.writeString(folder.resolve("links.csv"), "source,target\na,u\nb,v\n");
    assertThat(
            Outcome.of(
                    "sweep %s --nodes a,b --model %s --sigma 1,2 --k 1 --bounds x=-0.01:0.01 --time 1 --out %s",
                    network, wells, folder.resolve("grid"))
                .expect(0)
                .words())
        .contains(
            "while the nodes of all clusters stay in the box -0.01 ≤ x ≤ 0.01",
            "Lapsed in 2 certified cells");
  }

  @Test
  void verifySaysForWhatAPlanIsOptimal() throws IOException {
    design("a,p b,q a,r", "--nodes a,b --sigma 5 --k 3");
    assertThat(verify()).contains("no plan for k̄ = 3 that removes the internal links is cheaper");
    design("a,p b,q a,r", "--nodes a,b --sigma 5 --balanced --add-only");
    assertThat(verify())
        .containsPattern("no plan for μ ≥ 0.9027\\d that obeys the rules is cheaper");
  }

  private String design(String links, String options) throws IOException {
    Path network =
        Files.writeString(
            folder.resolve("links.csv"), ("source,target " + links).replace(' ', '\n'));
    String[] parts = options.split(" --model ", 2);
    return Outcome.of(
            "design %s " + parts[0] + " --model %s --plan %s",
            network,
            parts.length > 1 ? parts[1] : "chua",
            folder.resolve("plan.json"))
        .expect(0)
        .words();
  }

  private String verify() {
    return Outcome.of("verify %s %s", folder.resolve("links.csv"), folder.resolve("plan.json"))
        .expect(0)
        .words();
  }
}
