package io.entrain.spark;

import io.entrain.core.Direction;
import io.entrain.core.Interval;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.internal.NetworkAccess;
import io.entrain.core.internal.network.NetworkDraft;
import io.entrain.internal.sweep.Bench;
import io.entrain.io.internal.json.JsonValue;
import io.entrain.io.internal.plan.DynamicsJson;
import io.entrain.simulation.SimulationSettings;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A bench on its way to the executors, each of which unpacks it once. It holds plain values, so
 * that no class of the API need promise a serial form. Weights and positions have done their work
 * by now.
 */
@SuppressWarnings("serial") // The JDK's lists and maps are serializable.
final class Parcel implements Serializable {
  private static final long serialVersionUID = 1;

  private record Edits(List<List<String>> added, List<List<String>> removed)
      implements Serializable {}

  private final Direction direction;
  private final String[] names;
  private final int[][] successors;
  private final String model;
  private final List<List<String>> clusters;
  private final List<Edits> rewirings;
  private final Map<String, List<Double>> box = new LinkedHashMap<>();
  private final @Nullable Double time;
  private final @Nullable Double dt;
  private final long seed;
  private final int runs;
  private final boolean exponent;
  private final SimulationSettings.Scope scope;
  private final double @Nullable [] initial;
  private transient @Nullable Bench opened;

  Parcel(Bench bench) {
    Network network = bench.network();
    direction = network.direction();
    names = network.names().toArray(String[]::new);
    successors =
        IntStream.range(0, network.size()).mapToObj(network::successors).toArray(int[][]::new);
    model = DynamicsJson.model(bench.model()).text();
    clusters = bench.clusters();
    rewirings =
        bench.rewirings().stream()
            .map(edits -> new Edits(pairs(edits.added()), pairs(edits.removed())))
            .toList();
    SimulationSettings settings = bench.settings();
    settings
        .box()
        .forEach((variable, range) -> box.put(variable, List.of(range.low(), range.high())));
    time = settings.time().stream().boxed().findFirst().orElse(null);
    dt = settings.dt().stream().boxed().findFirst().orElse(null);
    seed = settings.seed();
    runs = settings.runs();
    exponent = settings.exponent();
    scope = settings.scope();
    initial = settings.initial().orElse(null);
  }

  synchronized Bench open() {
    if (opened == null) {
      opened =
          new Bench(
              network(),
              DynamicsJson.readModel(JsonValue.parse(model, "the broadcast model")),
              clusters,
              rewirings.stream()
                  .map(edits -> new Bench.Rewiring(links(edits.added()), links(edits.removed())))
                  .toList(),
              settings());
    }
    return opened;
  }

  private Network network() {
    NetworkDraft draft = new NetworkDraft(direction);
    int[] handles = Arrays.stream(names).mapToInt(draft::node).toArray();
    boolean listens = direction == Direction.LISTENS;
    for (int node = 0; node < names.length; node++) {
      for (int successor : successors[node]) {
        draft.link(handles[listens ? node : successor], handles[listens ? successor : node]);
      }
    }
    return NetworkAccess.of(direction, draft.build());
  }

  private SimulationSettings settings() {
    Map<String, Interval> ranges = new LinkedHashMap<>();
    box.forEach((variable, ends) -> ranges.put(variable, new Interval(ends.get(0), ends.get(1))));
    SimulationSettings settings =
        SimulationSettings.defaults()
            .withSeed(seed)
            .withRuns(runs)
            .withExponent(exponent)
            .withScope(scope)
            .withBox(ranges);
    settings = time == null ? settings : settings.withTime(time);
    settings = dt == null ? settings : settings.withDt(dt);
    return initial == null ? settings : settings.withInitial(initial);
  }

  private static List<List<String>> pairs(List<Link> links) {
    return links.stream().map(link -> List.of(link.source(), link.target())).toList();
  }

  private static List<Link> links(List<List<String>> pairs) {
    return pairs.stream().map(pair -> new Link(pair.get(0), pair.get(1))).toList();
  }
}
