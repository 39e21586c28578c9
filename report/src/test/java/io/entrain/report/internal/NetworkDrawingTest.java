package io.entrain.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.entrain.Request;
import io.entrain.RunResult;
import io.entrain.core.Direction;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.Positions;
import io.entrain.core.testing.Fixtures;
import io.entrain.io.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** Reads the saved drawings back by their geometry, as an eye would. */
class NetworkDrawingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"LISTENS", "DRIVES"})
  void arrowsAreTheLinksOfTheFile(Direction direction) throws IOException {
    NetworkBuilder builder = Network.builder(direction);
    Fixtures.paper20().links().forEach(link -> builder.link(link.source(), link.target()));
    RunResult run =
        RealRuns.of(builder.build(), Request.of("1", "4", "16").withSigma(2), RealRuns.BRIEF);
    RealRuns.write(folder, run);
    assertThat(arrows("network-before.svg", ""))
        .containsExactlyInAnyOrderElementsOf(run.network().links().toList());
    assertThat(arrows("network-after.svg", ""))
        .containsExactlyInAnyOrderElementsOf(run.design().apply(run.network()).links().toList());
    assertThat(arrows("network.svg", "added"))
        .containsExactlyInAnyOrderElementsOf(run.design().added());
    assertThat(arrows("network.svg", "removed"))
        .containsExactlyInAnyOrderElementsOf(run.design().removed());
  }

  @Test
  void positionsKeepTheirProportions() throws IOException {
    Map<String, double[]> at =
        placed(Positions.Geometry.PLANE, 0, 0, 8, 0, 0, 2, Double.NaN, Double.NaN);
    assertThat(at.get("b")[0] - at.get("a")[0])
        .isCloseTo(4 * (at.get("a")[1] - at.get("c")[1]), within(0.6))
        .isPositive();
    assertThat(at.get("d")[1]).isLessThan(at.get("c")[1]);
    assertThat(RealRuns.texts(folder.resolve("network.svg"))).contains("No position given");
  }

  @Test
  void aMapCrossesTheDateLine() throws IOException {
    Map<String, double[]> at =
        placed(Positions.Geometry.GLOBE, -10, 170, -10, -170, 5, 179, 0, -179);
    assertThat(at.keySet().stream().sorted(Comparator.comparingDouble(name -> at.get(name)[0])))
        .containsExactly("a", "c", "d", "b");
    assertThat(at.get("c")[1]).isLessThan(at.get("a")[1]);
    assertThat(RealRuns.texts(folder.resolve("network.svg")))
        .containsSubsequence("170°E", "180°", "170°W");
  }

  @Test
  void equalPositionsGiveWayToALayout() throws IOException {
    Map<String, double[]> at = placed(Positions.Geometry.PLANE, 1, 1, 1, 1, 1, 1, 1, 1);
    assertThat(at.values().stream().map(Arrays::toString).distinct()).hasSize(4);
  }

  @Test
  void theWormsNeighbourhoodHasEveryNameInPrint() throws IOException {
    Network worm =
        RealRuns.ENTRAIN
            .read(
                Fixtures.publicData("networks/herm_full_edgelist.csv"),
                ReadOptions.defaults().withDirection(Direction.DRIVES))
            .network();
    RunResult run =
        RealRuns.of(worm, Request.of("AVAL", "AVAR", "PVCL").withSigma(2), RealRuns.BRIEF);
    assertThat(RealRuns.write(folder, run)).contains("this is the neighbourhood of the cluster");
    List<String> successors = run.design().clusters().get(0).successors();
    assertThat(successors).hasSize(67);
    assertThat(RealRuns.texts(folder.resolve("network.svg"))).containsAll(successors);
    assertThat(RealRuns.texts(folder.resolve("edits.svg"))).containsAll(successors);
  }

  @Test
  void anyRandomRunCanBeDrawn() throws IOException {
    Random random = new Random(1);
    for (int size : new int[] {3, 4, 7, 15, 40, 79, 81, 130}) {
      NetworkBuilder builder = Network.builder(Direction.LISTENS);
      String stem = "node ".repeat(random.nextInt(4));
      IntStream.range(0, size).forEach(i -> builder.node(stem + i));
      for (int i = random.nextInt(4 * size); i > 0; i--) {
        int source = random.nextInt(size);
        builder.link(stem + source, stem + (source + 1 + random.nextInt(size - 1)) % size);
      }
      Network network = builder.build();
      List<String> cluster = network.names().subList(0, 2 + random.nextInt(size - 2));
      RunResult run =
          RealRuns.of(network, Request.ofClusters(List.of(cluster)).withSigma(5), RealRuns.BRIEF);
      RealRuns.write(folder, run);
      assertThat(Files.readString(folder.resolve("network.svg")))
          .contains("<title>" + cluster.get(0) + " (cluster)</title>");
    }
  }

  private Map<String, double[]> placed(Positions.Geometry geometry, double... coordinates)
      throws IOException {
    Network network =
        Fixtures.network("a>c b>d c>d").withPositions(new Positions(geometry, coordinates));
    RealRuns.write(folder, RealRuns.of(network, Request.of("a", "b").withSigma(5), RealRuns.BRIEF));
    return centres(RealRuns.svg(folder.resolve("network.svg")).getDocumentElement());
  }

  // Short names are written at the centre of their node, on a baseline 4 below it.
  private static Map<String, double[]> centres(Element figure) {
    Map<String, double[]> centres = new HashMap<>();
    for (Element group : RealRuns.elements(figure, "g")) {
      if (group.hasAttribute("data-node")) {
        Element name = RealRuns.elements(group, "text").get(0);
        centres.put(
            name.getTextContent(),
            new double[] {
              Double.parseDouble(name.getAttribute("x")),
              Double.parseDouble(name.getAttribute("y")) - 4
            });
      }
    }
    return centres;
  }

  private List<Link> arrows(String file, String kind) throws IOException {
    Element figure = RealRuns.svg(folder.resolve(file)).getDocumentElement();
    Map<String, double[]> centres = centres(figure);
    return RealRuns.elements(figure, "g").stream()
        .filter(
            group ->
                group.hasAttribute("data-ends")
                    && ((Element) group.getParentNode()).getAttribute("class").endsWith(kind))
        .map(group -> RealRuns.elements(group, "path"))
        .map(
            paths ->
                new Link(
                    RealRuns.nearest(centres, paths.get(0)),
                    RealRuns.nearest(centres, paths.get(1))))
        .toList();
  }
}
