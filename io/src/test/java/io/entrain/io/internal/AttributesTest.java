package io.entrain.io.internal;

import static io.entrain.io.internal.Read.DEFAULTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.Attributes;
import io.entrain.core.Direction;
import io.entrain.core.Edit;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.Positions;
import io.entrain.io.NetworkFile;
import io.entrain.io.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AttributesTest {
  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  /** Returns every value, as "a.size=3" or "a>b.kind=gap". */
  private static Set<String> values(Network network) {
    Attributes attributes = network.attributes();
    Set<String> values = new TreeSet<>();
    for (String name : attributes.ofNodes()) {
      for (String node : network.names()) {
        attributes
            .text(name, network.node(node))
            .ifPresent(text -> values.add(node + "." + name + "=" + text));
      }
    }
    for (String name : attributes.ofLinks()) {
      for (Link link : network.links().toList()) {
        attributes
            .text(name, network.node(link.source()), network.node(link.target()))
            .ifPresent(
                text -> values.add(link.source() + ">" + link.target() + "." + name + "=" + text));
      }
    }
    return values;
  }

  private static Set<String> values(String file, ReadOptions options) {
    return values(Read.text(file, options).network());
  }

  private Network written(Network network, String extension) {
    Path file = folder.resolve("out." + extension);
    NetworkWriter.write(network, file, notice -> notices.add(notice.toString()));
    return Read.READER.read(file, DEFAULTS).network();
  }

  private Network withTable(String network, String table) throws IOException {
    return Tables.attributes(
        Files.writeString(folder.resolve("nodes.csv"), table),
        Read.text(network).network(),
        DEFAULTS,
        notice -> notices.add(notice.toString()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        <graphml><key id="s" for="node" attr.name="size" attr.type="int"><default>3</default></key>
        <key id="k" for="edge" attr.name="kind"><default>gap</default></key><key id="w" for="edge" attr.name="weight"/>
        <graph edgedefault="directed"><node id="b"><data key="s">4</data></node><node id="a"/>
        <edge source="a" target="b"><data key="w">2</data></edge>
        <edge source="b" target="a"><data key="k">chem</data></edge></graph></graphml>""",
        """
        <gexf><graph defaultedgetype="directed">
        <attributes class="node"><attribute id="0" title="size"><default>3</default></attribute></attributes>
        <attributes class="edge"><attribute id="0" title="kind"><default>gap</default></attribute></attributes>
        <nodes><node id="1" label="b"><attvalues><attvalue for="0" value="4"/></attvalues></node><node id="2" label="a"/></nodes>
        <edges><edge source="2" target="1" weight="2"/>
        <edge source="1" target="2"><attvalues><attvalue for="0" value="chem"/></attvalues></edge></edges></graph></gexf>""",
        """
        graph [ node [ id 1 label "b" size 4 ] node [ id 2 label "a" size 3 ]
        edge [ source 2 target 1 value 2 kind "gap" ] edge [ source 1 target 2 key 0 kind "chem" ] directed 1 ]""",
        "digraph { node [size=3]; edge [kind=gap]; a -> b [weight=2]; b [size=4]; b -> a [kind=chem] }",
        "strict digraph { a [size=3]; b [size=4]; a -> b [kind=gap]; b -> a [kind=x]; a -> b [weight=2]; b -> a [kind=chem] }",
        """
        {"links": [{"source": "b", "target": "a", "kind": "chem", "key": 0}, {"source": "a", "target": "b", "kind": "gap", "weight": 2, "none": null}],
         "nodes": [{"id": "a", "size": 3}, {"id": "b", "size": 4}], "directed": true}""",
        "*Vertices 2\n1 b 0 0 box size 4\n2 a 0 1 size 3\n*Arcs\n2 1 2 kind gap\n1 2 kind chem\n",
        "*Network n\n*Vertices 2\n1 b\n2 a\n*Arcs\n2 1 2 kind gap\n1 2 kind chem\n*Vector size\n*Vertices 2\n4\n3\n",
        ",source,target,weight,kind,Type,source.size,target.size\n0,a,b,2,gap,Directed,3,4\n1,b,a,1, chem,Directed,4,3\n"
      })
  void everyFormatKeepsThem(String file) {
    for (Direction direction : Direction.values()) {
      assertThat(values(file, DEFAULTS.withDirection(direction)))
          .containsExactly("a.size=3", "a>b.kind=gap", "b.size=4", "b>a.kind=chem");
    }
  }

  @Test
  void dictionariesOfNetworkXKeepThem() {
    assertThat(
            values(
                "a b {'weight': 2, 'kind': 'x, y', 'n': np.float64(1.5)}\nb c {'kind': \"it's\", 'n': None}\n",
                DEFAULTS))
        .containsExactly("a>b.kind=x, y", "a>b.n=1.5", "b>c.kind=it's");
  }

  @Test
  void aStreamWhoseValuesAreNotNeededKeepsAllTheirNames() {
    Attributes attributes =
        Read.text(
                "a b {'weight': 2, 'n': 1}\nb c {'n': 2}\nc a {'n': 3, 'late': 'x'}\n",
                DEFAULTS.withAttributesNeeded(false))
            .network()
            .attributes();
    assertThat(attributes.ofLinks()).containsExactly("n", "late");
    assertThatThrownBy(() -> attributes.number("n", 0, 1)).hasMessageContaining("were not kept");
  }

  @Test
  void anUndirectedEdgeGivesThemToBothLinksUnlessEachHasItsOwn() {
    assertThat(values("graph { a -- b [n=1] }", DEFAULTS)).containsExactly("a>b.n=1", "b>a.n=1");
    assertThat(
            values(
                "source,target,n\na,b,1\nb,a,2\nc,b,3\nc,c,4\n",
                DEFAULTS.withUndirected(true).withDirection(Direction.DRIVES)))
        .containsExactly("a>b.n=1", "b>a.n=2", "b>c.n=3", "c>b.n=3");
  }

  @Test
  void repeatedLinksListTheValuesThatDiffer() {
    NetworkFile read = Read.text("source,target,n\n1,2,10\n1.0,2,9\n1,2,NA\n2,3,4\n2,3,4.0\n");
    assertThat(values(read.network())).containsExactly("1>2.n=9; 10", "2>3.n=4");
    assertThat(read.network().attributes().number("n", 0, 1)).isEmpty();
    assertThat(read.network().attributes().number("n", 1, 2)).hasValue(4);
    assertThat(read.notices()).anyMatch(notice -> notice.contains("differ in an attribute"));
  }

  @Test
  void aLinkKeepsThemThroughEditsUntilItIsRemoved() {
    Network network = Read.text("source,target,n\nb,c,1\nc,a,2\n").network();
    Link cut = new Link("b", "c");
    assertThat(
            values(
                network
                    .rewire(List.of(new Link("a", "b")), List.of(cut))
                    .rewire(List.of(cut), List.of())))
        .containsExactly("c>a.n=2");
    assertThat(
            values(
                network.reweigh(List.of(new Edit(cut, 1, 5), new Edit(new Link("a", "c"), 0, 1)))))
        .containsExactly("b>c.n=1", "c>a.n=2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "graphml", "dot", "mat"})
  void whatIsWrittenReadsBack(String extension) {
    Network network =
        Read.text("source,target\na,b\nb,a\nb,c\nd,\n")
            .network()
            .withNodeAttribute(
                "label", Map.of("a", "b", "b", "a\\N", "c", "<b>&amp;", "d", "\"é\"\n, ok"))
            .withNodeAttribute("code", Map.of("a", "007", "b", "NA", "d", "1.10"))
            .withNodeAttribute("id", Map.of("a", 720575940600000001L))
            .withLinkAttribute("note", Map.of(new Link("b", "c"), "=1+1", new Link("b", "a"), "-x"))
            .withLinkAttribute("gain", Map.of(new Link("a", "b"), -0.25));
    Network back = written(network, extension);
    assertThat(Read.spell(back)).isEqualTo(Read.spell(network));
    assertThat(values(back)).isEqualTo(values(network));
    assertThat(back.attributes().number("gain", 0, 1)).hasValue(-0.25);
    assertThat(notices).isEmpty();
  }

  @Test
  void filesSayWhatIsTextAndNoSpreadsheetRunsIt() throws IOException {
    Network network =
        Read.text(
                """
            {"directed": true, "nodes": [{"id": "a", "zip": "12", "n": 12, "on": true}, {"id": "b"}],
             "links": [{"source": "a", "target": "b", "=f": "@x", "r": -1e-3}]}""")
            .network();
    written(network, "graphml");
    written(network, "csv");
    assertThat(folder.resolve("out.graphml"))
        .content()
        .contains(
            "\"zip\" attr.type=\"string\"",
            "\"n\" attr.type=\"long\"",
            "\"on\" attr.type=\"boolean\"",
            "\"r\" attr.type=\"double\"");
    assertThat(Files.readAllLines(folder.resolve("out.csv")))
        .containsExactly(
            "source,target,'=f,r,source.zip,target.zip,source.n,target.n,source.on,target.on",
            "a,b,'@x,-1e-3,12,,12,,true,");
  }

  @Test
  void aNameThatWouldChangeTheNetworkIsWrittenOtherwise() {
    Link link = new Link("a", "b");
    Network network =
        Read.text("source,target,weight\na,b,2\n")
            .network()
            .withPositions(new Positions(Positions.Geometry.PLANE, new double[] {1, 2, 3, 4}))
            .withNodeAttribute("x", Map.of("a", 9))
            .withNodeAttribute("y", Map.of("a", 2))
            .withLinkAttribute("Weight", Map.of(link, "heavy"))
            .withLinkAttribute("from", Map.of(link, 1990))
            .withLinkAttribute("type", Map.of(link, "undirected"));
    for (String extension : List.of("csv", "graphml", "dot")) {
      Network back = written(network, extension);
      assertThat(Read.spell(back)).isEqualTo("a>b:2");
      assertThat(Read.positions(back)).isEqualTo(Read.positions(network));
      assertThat(values(back)).contains("a.original_x=9", "a>b.original_Weight=heavy");
    }
    assertThat(notices).anyMatch(notice -> notice.contains("'type' as 'original_type'"));
  }

  @Test
  void whatAFormatCannotHoldIsNamed() {
    Network network =
        Read.text("a,b\nb,c\n").network().withNodeAttribute("path", Map.of("a", "\1C:\\"));
    for (String extension : List.of("graphml", "dot", "npy")) {
      notices.clear();
      assertThat(values(written(network, extension))).isEmpty();
      assertThat(notices)
          .anyMatch(notice -> notice.contains("'path'") && notice.contains("cannot hold"));
    }
  }

  @Test
  void aTableAddsAndReplacesThem() throws IOException {
    Network network =
        withTable(
            "digraph { a [size=1, old=x]; b [size=2]; a -> b -> c }",
            "Node;size;region;2020\na;1,5;NA;1\nc;NA;EU;\nz;3;;\n");
    assertThat(values(network))
        .containsExactly("a.2020=1", "a.old=x", "a.region=NA", "a.size=1.5", "c.region=EU");
    assertThat(notices).singleElement().asString().contains("no row names 1 node", "'z'");
  }

  @Test
  void aTableThatCouldBeMisreadIsRefused() {
    assertThatThrownBy(() -> withTable("a,b\nb,c\n", "node,n\na,1\na,2\n"))
        .hasMessageContaining("line 3: the node 'a' has a second");
    assertThatThrownBy(() -> withTable("a,b\nb,c\n", "a,left\nb,right\n"))
        .hasMessageContaining("there is no header");
    assertThatThrownBy(() -> withTable("a,b\nb,c\n", "node,n\nx,1\n"))
        .hasMessageContaining("no row names a node");
    assertThatThrownBy(() -> withTable("1,2\n2,3\n3,1\n", "node,n\n0,5\n1,6\n2,7\n"))
        .hasMessageContaining("counts from 0");
  }

  @Test
  void aLargeEdgeListIsReadAgainOnlyForValuesAndOnlyIfUnchanged() throws IOException {
    StringBuilder text = new StringBuilder("source,target,rank,note\n");
    int rows = 0;
    for (; text.length() <= SecondReading.LARGE_BYTES; rows++) {
      text.append(rows + "," + (rows + 1) + "," + 3 * rows + "," + "x".repeat(200) + "\n");
    }
    Path file = Files.writeString(folder.resolve("large.csv"), text);
    Network asked = Read.READER.read(file, DEFAULTS).network();
    Network idle = Read.READER.read(file, DEFAULTS).network();
    assertThat(asked.attributes().number("rank", rows - 1, rows)).hasValue(3 * (rows - 1));
    Files.writeString(file, text.append("0,5,1,x\n"));
    assertThat(asked.attributes().text("note", 0, 1)).hasValue("x".repeat(200));
    assertThat(idle.attributes().ofLinks()).containsExactly("rank", "note");
    assertThatThrownBy(() -> idle.attributes().number("rank", 0, 1))
        .hasMessageContaining("the file has changed");
  }
}
