package io.entrain.io.internal;

import io.entrain.core.Network;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.network.WholeNumbers;
import io.entrain.io.internal.text.Source;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Matches a table that does not name the nodes to a network's rows. */
final class RowOrder {
  private RowOrder() {}

  /**
   * Returns the nodes in the order of their rows: the file's, or that of names which count from 0
   * or 1.
   */
  static Optional<List<String>> of(Network network) {
    return network
        .rowOrder()
        .or(
            () ->
                Optional.of(network.names())
                    .filter(names -> countsFrom(names, 0) || countsFrom(names, 1)));
  }

  /** Returns the nodes in the order of their rows, where a table has one row for each. */
  static List<String> require(Network network, int rows, Source table, String remedy) {
    List<String> order =
        of(network)
            .orElseThrow(
                () ->
                    table.error(
                        "the rows do not name the nodes, and an edge list has no order to match them by; "
                            + remedy));
    if (rows != order.size()) {
      throw table.error(
          "the rows do not name the nodes, and cannot be matched in order, since there are "
              + (rows > order.size() ? "more than " + order.size() : rows)
              + " for "
              + Text.count(order.size(), "node")
              + "; "
              + remedy);
    }
    return order;
  }

  /** Returns whether the nodes have no names but their numbers. */
  static boolean isNumbered(Network network) {
    return countsFrom(network.names(), 0) || countsFrom(network.names(), 1);
  }

  /** Explains a name that is one off, as when a table counts from 0 and the network from 1. */
  static Optional<String> offByOne(String name, Network network) {
    String plain = WholeNumbers.plain(name);
    String counted = network.rowOrder().isPresent() ? "matrix" : "network";
    if (plain.equals("0") && countsFrom(network.names(), 1)) {
      return Optional.of(
          "the table counts from 0 and the " + counted + " from 1; add 1 to the table's numbers");
    }
    return plain.equals(Integer.toString(network.size())) && countsFrom(network.names(), 0)
        ? Optional.of(
            "the table counts from 1 and the "
                + counted
                + " from 0; subtract 1 from the table's numbers")
        : Optional.empty();
  }

  static String notice(Source table, String what) {
    return table.name() + ": " + what + " were matched to the nodes by row";
  }

  private static boolean countsFrom(List<String> names, int first) {
    return IntStream.range(0, names.size())
        .allMatch(node -> names.get(node).equals(Integer.toString(first + node)));
  }
}
