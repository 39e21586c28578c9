package io.entrain.internal.compare;

import static java.util.Objects.requireNonNull;

import io.entrain.Request;
import io.entrain.core.Constraints;
import io.entrain.core.Direction;
import io.entrain.core.Feature;
import io.entrain.core.InternalLinks;
import io.entrain.core.Link;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.internal.Text;
import io.entrain.io.internal.AtomicFile;
import io.entrain.io.internal.CsvOutput;
import io.entrain.io.internal.NetworkWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small problem, rich in ties, zero costs and constraints, that can be saved as files. */
final class RandomProblem {
  private static final double[] ROUND_COSTS = {0, 1, 1, 2, 3, 10};

  private final Network network;
  private final List<String> cluster;
  private final int minSuccessors;
  private final InternalLinks internal;
  private final Map<Link, Double> costs = new TreeMap<>();
  private final Constraints constraints;

  RandomProblem(Random random) {
    int clusterSize = 2 + random.nextInt(3);
    int outside = 1 + random.nextInt(10);
    List<String> names =
        new ArrayList<>(
            IntStream.rangeClosed(1, clusterSize + outside).mapToObj(i -> "n" + i).toList());
    Collections.shuffle(names, random);
    cluster = List.copyOf(names.subList(0, clusterSize));
    network = network(random, names);
    minSuccessors =
        random.nextInt(8) == 0 ? outside + random.nextInt(2) : random.nextInt(outside + 1);
    internal = random.nextInt(4) == 0 ? InternalLinks.KEEP : InternalLinks.REMOVE;
    double scale = random.nextBoolean() ? 1 : Math.pow(10, random.nextInt(19) - 9);
    boolean round = random.nextBoolean();
    for (String node : cluster) {
      for (String other : names) {
        if (!other.equals(node)) {
          double cost =
              round ? ROUND_COSTS[random.nextInt(ROUND_COSTS.length)] : 10 * random.nextDouble();
          costs.put(network.link(network.node(node), network.node(other)), scale * cost);
        }
      }
    }
    constraints = random.nextBoolean() ? Constraints.NONE : constraints(random, outside);
  }

  Network network() {
    return network;
  }

  Request request() {
    LinkCosts table =
        new LinkCosts() {
          @Override
          public double add(int source, int target) {
            return requireNonNull(costs.get(new Link(network.name(source), network.name(target))));
          }

          @Override
          public double remove(int source, int target) {
            return add(source, target);
          }
        };
    return Request.ofClusters(List.of(cluster))
        .withMinSuccessors(minSuccessors)
        .withInternal(internal)
        .withConstraints(constraints)
        .withCost(table);
  }

  /** Writes the network, its tables, and in command.txt what to run in that folder. */
  void save(Path folder) {
    NetworkWriter.write(network, folder.resolve("network.graphml"));
    AtomicFile.write(
        folder.resolve("costs.csv"),
        out -> {
          CsvOutput csv = new CsvOutput(out);
          csv.row("source", "target", "add", "remove");
          for (Map.Entry<Link, Double> cost : costs.entrySet()) {
            csv.text(cost.getKey().source())
                .text(cost.getKey().target())
                .number(cost.getValue())
                .number(cost.getValue())
                .endRow();
          }
        });
    StringJoiner command = new StringJoiner(" ", "entrain compare network.graphml ", "\n");
    command
        .add("--direction " + Text.word(network.direction()))
        .add("--nodes " + String.join(",", cluster));
    command
        .add("--k " + minSuccessors)
        .add("--internal " + Text.word(internal))
        .add("--cost table:file=costs.csv");
    saveLinks(constraints.protectedLinks(), "protect", folder, command);
    saveLinks(constraints.forbiddenLinks(), "forbid", folder, command);
    if (constraints.addOnly()) {
      command.add(Feature.ADD_ONLY.flag());
    }
    if (constraints.removeOnly()) {
      command.add(Feature.REMOVE_ONLY.flag());
    }
    constraints
        .maxSuccessors()
        .ifPresent(most -> command.add(Feature.MAX_SUCCESSORS.flag() + " " + most));
    constraints
        .maxEditsPerNode()
        .ifPresent(most -> command.add(Feature.MAX_EDITS_PER_NODE.flag() + " " + most));
    AtomicFile.write(folder.resolve("command.txt"), out -> out.write(command.toString()));
  }

  private static void saveLinks(Set<Link> links, String option, Path folder, StringJoiner command) {
    if (links.isEmpty()) {
      return;
    }
    command.add("--" + option + " " + option + ".csv");
    AtomicFile.write(
        folder.resolve(option + ".csv"),
        out -> {
          CsvOutput csv = new CsvOutput(out);
          csv.row("source", "target");
          for (Link link : links) {
            csv.row(link.source(), link.target());
          }
        });
  }

  private static Network network(Random random, List<String> names) {
    NetworkBuilder builder =
        Network.builder(random.nextBoolean() ? Direction.LISTENS : Direction.DRIVES);
    double density = 0.6 * random.nextDouble();
    for (String source : names) {
      builder.node(source);
      names.stream()
          .filter(target -> random.nextDouble() < density)
          .forEach(target -> builder.link(source, target));
    }
    return builder.build();
  }

  private Constraints constraints(Random random, int outside) {
    return new Constraints(
        someLinks(random),
        someLinks(random),
        random.nextInt(8) == 0,
        random.nextInt(8) == 0,
        random.nextInt(3) == 0
            ? OptionalInt.of(Math.max(0, minSuccessors - 1 + random.nextInt(4)))
            : OptionalInt.empty(),
        random.nextInt(3) == 0
            ? OptionalInt.of(1 + random.nextInt(outside + 2))
            : OptionalInt.empty());
  }

  private Set<Link> someLinks(Random random) {
    double share = random.nextBoolean() ? 0 : 0.1;
    return costs.keySet().stream()
        .filter(link -> random.nextDouble() < share)
        .collect(Collectors.toSet());
  }
}
