package io.entrain.core;

import static io.entrain.core.testing.Fixtures.weights;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.internal.NaturalOrder;
import io.entrain.core.internal.network.Adjacency;
import io.entrain.core.internal.network.NetworkDraft;
import io.entrain.core.testing.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The network and its builder against sets and maps of names. */
class NetworkTest {
  record Row(String source, String target, int weight) {}

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.oneOf(
        Arbitraries.integers().between(0, 12).map(Object::toString),
        Arbitraries.of(
            "99999999",
            "100000000",
            "007",
            "7a",
            "-1",
            "1.0",
            "n2",
            "n10",
            "1:",
            "/1",
            "eight ch",
            "seven c"),
        Arbitraries.of(
                "0",
                "00",
                "1",
                "9",
                "123456789",
                "a",
                "B",
                ".",
                "\0",
                "\u00DF",
                "\uE000",
                "\uD83D\uDE00",
                "x".repeat(130))
            .list()
            .ofMaxSize(4)
            .map(parts -> String.join("", parts)));
  }

  @Provide
  Arbitrary<List<Row>> rows() {
    return Combinators.combine(names(), names(), Arbitraries.integers().between(-3, 9))
        .as(Row::new)
        .list()
        .ofMaxSize(60);
  }

  @Property(seed = "1", tries = 300)
  void holdsWhatAMapOfLinksHolds(
      @ForAll("rows") List<Row> rows, @ForAll Direction direction, @ForAll boolean weighted) {
    assertAgreesWithMap(rows, direction, weighted);
  }

  @Example
  void holdsMoreLinksThanOneBlockWithWeightsThatBeginLate() {
    int size = 3000;
    SplittableRandom random = new SplittableRandom(1);
    short[] expected = new short[size * size];
    NetworkBuilder builder = Network.builder(Direction.DRIVES);
    for (int i = 0; i < 1_200_000; i++) {
      int source = random.nextInt(1 + random.nextInt(size));
      int target = random.nextInt(size);
      if (i < 600_000) {
        builder.link("n" + source, "n" + target);
      } else {
        builder.link("n" + source, "n" + target, 3);
      }
      expected[source * size + target] += (short) (source == target ? 0 : i < 600_000 ? 1 : 3);
    }
    Network network = builder.build();
    short[] actual = new short[size * size];
    for (int target = 0; target < size; target++) {
      for (int source : network.successors(target)) {
        actual[source * size + target] += (short) network.weight(source, target);
      }
    }
    assertThat(Arrays.mismatch(actual, expected)).isEqualTo(-1);
  }

  @Property(seed = "1", tries = 100)
  void nothingDependsOnTheOrderOfRows(@ForAll("rows") List<Row> rows, @ForAll long seed) {
    List<Row> tripled =
        Stream.of(1, 7, 1000)
            .flatMap(
                scale ->
                    rows.stream()
                        .map(row -> new Row(row.source(), row.target(), row.weight() * scale)))
            .toList();
    List<Row> shuffled = new ArrayList<>(tripled);
    Collections.shuffle(shuffled, new Random(seed));
    Network one = build(tripled, Direction.LISTENS, 0.1);
    Network other = build(shuffled, Direction.LISTENS, 0.1);
    assertThat(other.fingerprint()).isEqualTo(one.fingerprint());
    assertThat(weights(other)).isEqualTo(weights(one));
  }

  @Property(seed = "1", tries = 100)
  void theFingerprintIsTheDigestOfNamesAndRows(
      @ForAll("rows") List<Row> rows, @ForAll Direction direction) throws Exception {
    Network network = build(rows, direction, 1);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(network.size());
    for (String name : network.names()) {
      out.writeInt(name.length());
      out.writeChars(name);
    }
    for (int node = 0, start = 0; node <= network.size(); node++) {
      out.writeInt(start);
      start += node < network.size() ? network.successorCount(node) : 0;
    }
    for (int node = 0; node < network.size(); node++) {
      for (int successor : network.successors(node)) {
        out.writeInt(successor);
      }
    }
    assertThat(network.fingerprint())
        .isEqualTo(
            HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes.toByteArray())));
  }

  @Property(seed = "1", tries = 200)
  void rewiringTogglesJustTheEditedLinks(
      @ForAll("rows") List<Row> rows, @ForAll Direction direction, @ForAll long seed) {
    Network network = build(rows, direction, 1);
    Map<Link, Double> expected = weights(network);
    List<Link> added = new ArrayList<>();
    List<Link> removed = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(seed);
    for (String source : network.names()) {
      for (String target : network.names()) {
        Link link = new Link(source, target);
        if (expected.containsKey(link) && random.nextBoolean()) {
          removed.add(link);
          expected.remove(link);
        } else if (!expected.containsKey(link)
            && !source.equals(target)
            && random.nextInt(network.size()) == 0) {
          added.add(link);
          expected.put(link, 1.0);
        }
      }
    }
    String before = network.fingerprint();
    Network rewired = network.rewire(added, removed);
    assertThat(weights(rewired)).isEqualTo(expected);
    assertThat(rewired.fingerprint().equals(before))
        .isEqualTo(added.isEmpty() && removed.isEmpty());
    assertThat(rewired.rewire(removed, added).fingerprint()).isEqualTo(before);
  }

  @Example
  void refusesEditsThatChangeNothing() {
    Network network = Fixtures.network("a>b c");
    Link present = new Link("a", "b");
    Link absent = new Link("a", "c");
    assertThatThrownBy(() -> network.rewire(List.of(present), List.of()))
        .hasMessageContaining("has it already");
    assertThatThrownBy(() -> network.rewire(List.of(), List.of(absent)))
        .hasMessageContaining("does not have it");
    assertThatThrownBy(() -> network.rewire(List.of(absent, absent), List.of()))
        .hasMessageContaining("edited twice");
    assertThatThrownBy(() -> network.rewire(List.of(new Link("c", "c")), List.of()))
        .hasMessageContaining("self-loops");
  }

  @Example
  void findsANameHoweverItsAccentsAreEncoded() {
    Network network = Fixtures.network("Z\u00FCrich>Gene\u0300ve");
    assertThat(network.name(network.node("Zu\u0308rich"))).isEqualTo("Z\u00FCrich");
    assertThat(network.name(network.node("Gen\u00E8ve"))).isEqualTo("Gene\u0300ve");
    assertThat(network.find("Zurich")).isEmpty();
  }

  @Example
  void refusesANameThatUtf8WouldChangeAndASpentBuilder() {
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    assertThatExceptionOfType(InputException.class).isThrownBy(() -> builder.node("a\uD83D"));
    assertThat(builder.build().size()).isZero();
    assertThatExceptionOfType(IllegalStateException.class).isThrownBy(() -> builder.node("a"));
  }

  @Property(seed = "1", tries = 2000)
  void naturalOrderComparesRunsOfDigitsAsNumbers(
      @ForAll("names") String a, @ForAll("names") String b) {
    int byPadding = padded(a).compareTo(padded(b));
    assertThat(Integer.signum(NaturalOrder.compare(a, b)))
        .isEqualTo(Integer.signum(byPadding != 0 ? byPadding : a.compareTo(b)));
  }

  private static String padded(String name) {
    return Pattern.compile("[0-9]+")
        .matcher(name)
        .replaceAll(run -> "0".repeat(50 - run.group().length()) + run.group());
  }

  private static void assertAgreesWithMap(List<Row> rows, Direction direction, boolean weighted) {
    Set<String> names = new TreeSet<>(NaturalOrder::compare);
    Map<Link, Double> expected = new HashMap<>();
    NetworkBuilder builder = Network.builder(direction);
    for (Row row : rows) {
      names.addAll(List.of(row.source(), row.target()));
      if (!row.source().equals(row.target())) {
        expected.merge(
            new Link(row.source(), row.target()),
            weighted ? row.weight() : 1.0,
            (sum, more) -> weighted ? sum + more : 1);
      }
      if (weighted) {
        builder.link(row.source(), row.target(), row.weight());
      } else {
        builder.link(row.source(), row.target());
      }
    }
    Network network = builder.build();
    assertThat(network.names()).isEqualTo(List.copyOf(names));
    assertThat(weights(network)).isEqualTo(expected);
    assertThat(network.linkCount()).isEqualTo(expected.size());
    for (Link link : expected.keySet()) {
      int source = network.node(link.source());
      int target = network.node(link.target());
      assertThat(
              direction == Direction.LISTENS
                  ? network.listens(source, target)
                  : network.listens(target, source))
          .isTrue();
    }
  }

  private static Network build(List<Row> rows, Direction direction, double scale) {
    NetworkBuilder builder = Network.builder(direction);
    rows.forEach(row -> builder.link(row.source(), row.target(), scale * row.weight()));
    return builder.build();
  }

  // Enough blocks for several threads, each link twice, and a run of names that begins at 5.
  @Test
  void aLargeNetworkIsSortedAndMergedBandByBand() {
    int nodes = 200_003;
    NetworkDraft draft = new NetworkDraft(Direction.LISTENS);
    for (int step : new int[] {9, 1, 70_000, 4, 5, 9, 1, 70_000, 4, 5}) {
      for (int node = 0; node < nodes; node++) {
        draft.link(draft.node(5 + node), draft.node(5 + (node + step) % nodes), step);
      }
    }
    Adjacency rows = draft.build();
    assertThat(draft.duplicates()).isEqualTo(5L * nodes);
    assertThat(
            IntStream.range(0, nodes)
                .filter(
                    node ->
                        rows.start()[node] != 5 * node
                            || IntStream.of(1, 4, 5, 9, 70_000)
                                .anyMatch(
                                    step ->
                                        rows.weight(rows.slot(node, (node + step) % nodes))
                                            != 2 * step)))
        .isEmpty();
  }
}
