package io.entrain.core.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.entrain.core.Direction;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Inputs that the tests of several modules share. */
public final class Fixtures {
  private Fixtures() {}

  /** Returns a file of the project, such as "examples/paper20/links.csv". */
  public static Path projectFile(String path) {
    return Path.of(System.getProperty("entrain.root", ".."))
        .resolve(path)
        .toAbsolutePath()
        .normalize();
  }

  /** Returns one of the public data files, or skips the test where they are absent. */
  public static Path publicData(String path) {
    Path folder = Path.of(System.getProperty("entrain.data", "../../shared/data"));
    assumeTrue(Files.isDirectory(folder), "the public test data is not at " + folder);
    return folder.resolve(path).toAbsolutePath().normalize();
  }

  /** Returns a network from text such as "a>b b>c d", where a listens to b and d is isolated. */
  public static Network network(String links) {
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    for (String item : links.strip().split("\\s+", -1)) {
      String[] ends = item.split(">", -1);
      if (ends.length == 1) {
        builder.node(item);
      } else {
        builder.link(ends[0], ends[1]);
      }
    }
    return builder.build();
  }

  /** Returns the links of the example network, without its positions. */
  public static Network paper20() {
    try {
      List<String> rows = Files.readAllLines(projectFile("examples/paper20/links.csv"));
      return network(String.join(" ", rows.subList(1, rows.size())).replace(',', '>'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the weight of each link. */
  public static Map<Link, Double> weights(Network network) {
    return network
        .links()
        .collect(
            Collectors.toMap(
                link -> link,
                link -> network.weight(network.node(link.source()), network.node(link.target()))));
  }
}
