package io.entrain.costs.internal;

import io.entrain.core.CostModel;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.Options;
import io.entrain.core.internal.CostTables;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;

/** Costs listed link by link. */
public final class TableCost implements CostModel {
  private final CostTables tables;

  public TableCost(CostTables tables) {
    this.tables = tables;
  }

  @Override
  public String description() {
    return "costs from a table with columns source, target, add, remove";
  }

  @Override
  public Map<String, String> options() {
    return Map.of(
        "file", "the table",
        "add", "the cost of adding an unlisted link (default 1)",
        "remove", "the cost of removing an unlisted link (default 1)",
        "encoding", "the table's text encoding, if unclear",
        "decimal", "its decimal mark, point or comma, if unclear");
  }

  @Override
  public LinkCosts costs(Network network, Options options) {
    double addition = options.number("add", 1);
    double removal = options.number("remove", 1);
    Map<Long, Double> additions = new HashMap<>();
    Map<Long, Double> removals = new HashMap<>();
    for (CostTables.Cost row : tables.read(Path.of(options.text("file")), network, options)) {
      long key = key(network, network.node(row.link().source()), network.node(row.link().target()));
      row.add().ifPresent(cost -> additions.put(key, cost));
      row.remove().ifPresent(cost -> removals.put(key, cost));
    }
    boolean uniform = additions.values().stream().allMatch(cost -> cost == addition);
    return new LinkCosts() {
      @Override
      public double add(int source, int target) {
        return additions.getOrDefault(key(network, source, target), addition);
      }

      @Override
      public double remove(int source, int target) {
        return removals.getOrDefault(key(network, source, target), removal);
      }

      @Override
      public OptionalDouble uniformAdd() {
        return uniform ? OptionalDouble.of(addition) : OptionalDouble.empty();
      }
    };
  }

  private static long key(Network network, int source, int target) {
    return (long) source * network.size() + target;
  }
}
