package io.entrain.io.internal;

import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.internal.CostTables;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.table.DelimitedTable;
import io.entrain.io.internal.table.Ends;
import io.entrain.io.internal.table.Headers;
import io.entrain.io.internal.table.Numbers;
import io.entrain.io.internal.table.RowSplitter;
import io.entrain.io.internal.table.TableKind;
import io.entrain.io.internal.text.Decimal;
import io.entrain.io.internal.text.Source;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** Tables with a link a row: lists of links, and their costs. */
final class LinkTables {
  private static final TableKind KIND = cells -> !Ends.named(cells).isEmpty();
  private static final List<String> ADD = List.of("add", "addcost", "costadd", "addition");
  private static final List<String> REMOVE =
      List.of("remove", "removecost", "costremove", "removal");

  private LinkTables() {}

  static List<Link> links(Source source, Network network, ReadOptions options) {
    DelimitedTable table = open(source, network, options);
    if (!table.hasHeader() && table.width() > 2 && (table.width() > 3 || !table.isNumeric(2))) {
      throw source.error("cannot tell which columns hold the links; head them source,target");
    }
    Ends ends = ends(table);
    Set<Link> links = new LinkedHashSet<>();
    for (NodeRows rows = new NodeRows(table, network); rows.next(); ) {
      // A network's own edge list may serve, with its lone nodes and self-loops.
      if (rows.row().size() > ends.target()
          && rows.row().isEmpty(ends.target())
          && !rows.row().isUnfinished()) {
        rows.node(ends.source());
      } else {
        links.add(link(rows, ends, network));
      }
    }
    links.removeIf(link -> link.source().equals(link.target()));
    return List.copyOf(links);
  }

  static List<CostTables.Cost> costs(Source source, Network network, ReadOptions options) {
    DelimitedTable table = open(source, network, options);
    int add = table.hasHeader() ? table.column(ADD) : 2;
    int remove = table.hasHeader() ? table.column(REMOVE) : 3;
    if (table.hasHeader() ? add < 0 && remove < 0 : table.width() != 4) {
      throw source.error(
          "cannot tell which columns hold the costs; head them source,target,add,remove");
    }
    Ends ends = ends(table);
    Numbers numbers = table.numbers(add, remove);
    Map<Link, CostTables.Cost> costs = new LinkedHashMap<>();
    for (NodeRows rows = new NodeRows(table, network); rows.next(); ) {
      Link link = link(rows, ends, network);
      RowSplitter row = rows.row();
      CostTables.Cost cost =
          new CostTables.Cost(
              link, cost(row, add, numbers, link), cost(row, remove, numbers, link));
      CostTables.Cost earlier = costs.putIfAbsent(link, cost);
      if (earlier != null && !earlier.equals(cost)) {
        throw row.error("the link " + link + " is listed again with other costs");
      }
    }
    return List.copyOf(costs.values());
  }

  private static OptionalDouble cost(RowSplitter row, int column, Numbers numbers, Link link) {
    if (column < 0 || row.isEmpty(column)) {
      return OptionalDouble.empty();
    }
    String text = row.text(column);
    double cost = Numbers.isNumber(text) ? numbers.read(row, column) : Double.NaN;
    // R writes NA for an empty cell, whereas NaN is a computation that went wrong.
    if (Decimal.isMissing(text) && !text.equalsIgnoreCase("nan")) {
      return OptionalDouble.empty();
    }
    if (!(cost >= 0)) {
      throw row.error(
          "the cost "
              + Source.quote(text)
              + " of the link "
              + link
              + " is not a finite number of at least 0");
    }
    return OptionalDouble.of(cost);
  }

  // A first row in which no cell names a node or is a number is a header, whatever its words.
  private static DelimitedTable open(Source source, Network network, ReadOptions options) {
    DelimitedTable table = DelimitedTable.open(source, KIND, options);
    table
        .title()
        .filter(title -> !table.hasHeader() && network.find(title.cell(0)).isPresent())
        .ifPresent(
            title -> {
              throw source.error(
                  title.line(),
                  "expected a source and a target, but found only " + Source.quote(title.text()));
            });
    boolean unknownHeader =
        table.body().size() > 1
            && table.body().get(0).cells().stream()
                .noneMatch(cell -> network.find(cell).isPresent() || Numbers.isNumber(cell))
            && table.body().get(0).cells().stream()
                .anyMatch(
                    cell -> Headers.key(cell).matches(".*(node|name|id|add|remove).*|[uvij][12]?"));
    return unknownHeader ? table.withHeader() : table;
  }

  private static Ends ends(DelimitedTable table) {
    List<Ends> named = Ends.named(table.header());
    if (named.size() > 1) {
      throw table
          .source()
          .error("several pairs of columns could be the source and the target; keep one");
    }
    int first = table.hasHeader() && Headers.isIndex(table.header().get(0)) ? 1 : 0;
    return named.isEmpty() ? new Ends(first, first + 1) : named.get(0);
  }

  private static Link link(NodeRows rows, Ends ends, Network network) {
    return new Link(network.name(rows.node(ends.source())), network.name(rows.node(ends.target())));
  }
}
