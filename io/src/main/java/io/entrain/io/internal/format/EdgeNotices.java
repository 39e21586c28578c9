package io.entrain.io.internal.format;

import io.entrain.core.Network;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.reading.Reading;
import io.entrain.io.internal.table.DelimitedTable;
import io.entrain.io.internal.table.Ends;
import io.entrain.io.internal.table.Headers;
import io.entrain.io.internal.table.Numbers;
import io.entrain.io.internal.table.Row;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The readings of an edge list that are likely, but that the user should be able to overrule. */
final class EdgeNotices {
  private static final int TELLING_ROWS = 5;

  private static final Pattern STATUS =
      Pattern.compile(
          "(.* )?(status|state|(in)?service|(in)?active|(en|dis)abled|closed|open|online|offline|outage|energi[sz]ed|operational|available|connected|(in)?valid|deleted|removed|retracted|exists|(in|ex)cluded?|keep|use|used|significant)( .*)?");
  private static final Pattern TRUTH = Pattern.compile("(?i)true|false|yes|no|on|off|open|closed|");

  private EdgeNotices() {}

  static void add(EdgeColumns columns, ReadOptions options, Reading reading) {
    DelimitedTable table = columns.table();
    table.titleNotice().ifPresent(reading::notice);
    if (options.direction().isEmpty()
        && new Ends(columns.source(), columns.target()).isSynaptic(table.header())) {
      reading.notice(
          Message.of(
              "the header has pre and post: if pre drives post, as at a synapse, use %s",
              Setting.DIRECTION.with("drives")));
    }
    if (table.hasHeader()) {
      headerNotices(columns, options, reading);
      statusNotice(columns, reading);
    } else if (table.body().size() >= TELLING_ROWS) {
      headerlessNotices(columns, options, reading);
    }
    if (columns.weight() < 0) {
      IntStream.range(0, table.width())
          .filter(
              column ->
                  column != columns.source()
                      && column != columns.target()
                      && table.isNumeric(column))
          .filter(column -> !table.hasHeader() || !Headers.isIndex(table.header().get(column)))
          .findFirst()
          .ifPresent(
              column ->
                  reading.ifWeightsAreWanted(
                      Message.of(
                          "column %s has numbers; if they are the weights, use %s",
                          columns.label(column),
                          Setting.COLUMNS.with(
                              (columns.source() + 1)
                                  + ","
                                  + (columns.target() + 1)
                                  + ","
                                  + (column + 1)))));
    }
    if (!table.hasHeader()
        && !columns.chosen()
        && options.format().isEmpty()
        && columns.weight() == 2
        && AdjacencyListFormat.couldBe(table)) {
      reading.notice(
          Message.of(
              "column 3 was read as weights; if each row is a node and its neighbours, use %s",
              Setting.FORMAT.with("adjlist")));
    }
  }

  private static void headerNotices(EdgeColumns columns, ReadOptions options, Reading reading) {
    Row header = new Row(0, columns.table().header(), false);
    String source = header.cell(columns.source());
    String target = header.cell(columns.target());
    if (options.header().isEmpty() && !columns.chosen() && Ends.named(header.cells()).isEmpty()) {
      reading.notice(
          Message.of(
              "took %s as the header; if it is a link, use %s",
              Headers.list(header.cells()), Setting.HEADER.with("no")));
    }
    if (!Numbers.isNumber(source)) {
      reading.noticeIf(
          network ->
              network.find(source).isPresent()
                  && network.find(target).isPresent()
                  && network.hasLink(network.node(source), network.node(target)),
          "the header comes again further down, where it was read as a link");
    }
  }

  private static void statusNotice(EdgeColumns columns, Reading reading) {
    DelimitedTable table = columns.table();
    List<String> header = table.header();
    List<String> named =
        IntStream.range(0, header.size())
            .filter(
                column -> !reading.uses(0, column) && isStatus(table, header.get(column), column))
            .filter(column -> Ends.nodeAttribute(header.get(column)).isEmpty())
            .mapToObj(columns::label)
            .toList();
    if (!named.isEmpty()) {
      reading.notice(
          "every row was read as a link, whatever it has in column "
              + Text.list(named)
              + "; delete the rows that should not count");
    }
  }

  private static boolean isStatus(DelimitedTable table, String name, int column) {
    List<String> words = Headers.words(name);
    Set<String> values =
        table.body().stream().map(row -> row.cell(column)).collect(Collectors.toSet());
    boolean truths =
        !values.equals(Set.of(""))
            && !values.isEmpty()
            && values.stream().allMatch(TRUTH.asMatchPredicate());
    // "origin_state" is about a node, and not about the link.
    boolean named =
        STATUS.matcher(String.join(" ", words)).matches()
            && (words.size() == 1 || !words.contains("state"));
    return truths || named;
  }

  private static void headerlessNotices(EdgeColumns columns, ReadOptions options, Reading reading) {
    DelimitedTable table = columns.table();
    Row first = table.body().get(0);
    String source = first.cell(columns.source());
    String target = first.cell(columns.target());
    if (options.header().isEmpty() && !Numbers.isNumber(source) && !Numbers.isNumber(target)) {
      reading.noticeIf(
          network -> areAlone(network, network.find(source), network.find(target)),
          Message.of(
              "took line %s as a link, though its names occur nowhere else; if it is a header, use %s",
              first.line(), Setting.HEADER.with("yes")));
    }
    if (!columns.chosen() && columns.weight() == 2 && DelimitedTable.countsRows(table.body())) {
      reading.notice(
          Message.of(
              "column 1 counts the rows; if it is an index, use %s", Setting.COLUMNS.with("2,3")));
    }
  }

  private static boolean areAlone(Network network, OptionalInt source, OptionalInt target) {
    if (source.isEmpty() || target.isEmpty()) {
      return false;
    }
    int one = source.getAsInt();
    int two = target.getAsInt();
    return network.successorCount(one) + network.successorCount(two) == 1
        && IntStream.range(0, network.size())
                .filter(node -> network.listens(node, one) || network.listens(node, two))
                .count()
            == 1;
  }
}
