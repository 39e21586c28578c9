package io.entrain.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.Entrain;
import io.entrain.Request;
import io.entrain.Scenario;
import io.entrain.core.Network;
import io.entrain.core.Plan;
import io.entrain.core.Status;
import io.entrain.core.testing.Fixtures;
import io.entrain.simulation.SimulationSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Makes real runs to report on, and reads their files back. */
public final class Runs {
  public static final Entrain ENTRAIN = Entrain.create();
  public static final Provenance PROVENANCE =
      new Provenance("entrain run links.csv --sigma 2", "9.9.9");
  public static final SimulationSettings BRIEF =
      SimulationSettings.defaults().withTime(0.05).withExponent(false).withThreads(1);

  private static RunReport example;

  private Runs() {}

  public static synchronized RunReport example() {
    if (example == null) {
      example =
          of(
              Fixtures.paper20(),
              Request.of("1", "4", "16").withSigma(2),
              SimulationSettings.defaults());
    }
    return example;
  }

  public static RunReport of(Network network, Request request, SimulationSettings settings) {
    Plan plan = ENTRAIN.design(network, request);
    List<CostPoint> curve = new ArrayList<>();
    for (int least = 1;
        least <= 4 && plan.clusters().size() == 1 && network.size() < 100;
        least++) {
      Plan other = ENTRAIN.design(network, request.withMinSuccessors(least));
      OptionalDouble cost =
          other.status() == Status.INFEASIBLE
              ? OptionalDouble.empty()
              : OptionalDouble.of(other.cost());
      curve.add(new CostPoint(0, least, cost, OptionalDouble.of(4.5137 / least)));
    }
    return new RunReport(
        "links.csv",
        network,
        plan,
        ENTRAIN.verify(network, plan),
        ENTRAIN.simulate(network, plan, settings),
        ENTRAIN.simulate(network, Scenario.of(plan), settings),
        curve,
        PROVENANCE);
  }

  /** Writes the report, checks that every figure is sound XML, and returns the page. */
  public static String write(Path folder, RunReport run) throws IOException {
    Reports.run(folder, run);
    for (String name : Reports.RUN_FILES.subList(1, Reports.RUN_FILES.size())) {
      svg(folder.resolve(name));
    }
    return Files.readString(folder.resolve(Reports.RUN_PAGE));
  }

  /** Parses a figure, and checks that nothing in it was placed by an undefined number. */
  public static Document svg(Path file) throws IOException {
    try {
      Document figure =
          DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().parse(file.toFile());
      assertThat(figure.getDocumentElement().getNamespaceURI())
          .isEqualTo("http://www.w3.org/2000/svg");
      double height = Double.parseDouble(figure.getDocumentElement().getAttribute("height"));
      for (Element text : elements(figure.getDocumentElement(), "text")) {
        assertThat(Double.parseDouble(text.getAttribute("x")))
            .as("%s in %s", text.getTextContent(), file)
            .isBetween(0.1, 720.0);
        assertThat(Double.parseDouble(text.getAttribute("y")))
            .as("%s in %s", text.getTextContent(), file)
            .isBetween(5.0, height);
      }
      return figure;
    } catch (ParserConfigurationException | SAXException e) {
      throw new AssertionError(file + " is not well formed", e);
    }
  }

  public static List<Element> elements(Element root, String tag) {
    NodeList nodes = root.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  public static List<String> texts(Path file) throws IOException {
    return elements(svg(file).getDocumentElement(), "text").stream()
        .map(Element::getTextContent)
        .toList();
  }

  public static double[] numbers(String pathData) {
    return Pattern.compile("-?[\\d.]+")
        .matcher(pathData)
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group()))
        .toArray();
  }
}
