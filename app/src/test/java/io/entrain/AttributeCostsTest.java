package io.entrain;

import static io.entrain.testing.Outcome.EXAMPLE;
import static io.entrain.testing.Outcome.POSITIONS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import io.entrain.core.CostModel;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.Options;
import io.entrain.testing.Outcome;
import io.entrain.testing.Plugins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Attributes from the files, through a formula and a plan, to its check and the new network. */
class AttributeCostsTest {
  // For a and b to share one successor, a -> d is cut (2) and a -> c added (1 + 3).
  // The other way costs 9 + 1 + 5, and neither touches e or its link.
  private static final String LINKS =
      "source,target,weight,price,note\na,d,1,2,x\nb,c,1,9,y\ne,c,1,7,z\n";
  private static final String NODES = "node,size,side\na,1,L\nb,1,R\nc,3,L\nd,5,R\ne,50,L\n";
  private static final String COST = "formula:add=1+target.size,remove=link.price*weight";

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    write("links.csv", LINKS);
    write("nodes.csv", NODES);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private JsonNode design(String cost, String more, Object value) {
    return Outcome.of(
            "design %s --nodes a,b --k 1 --attributes %s --cost %s --plan %s --json "
                + more
                + " %s",
            folder.resolve("links.csv"),
            folder.resolve("nodes.csv"),
            cost,
            folder.resolve("plan.json"),
            value)
        .expect(0)
        .json();
  }

  private Outcome verify() {
    return Outcome.of("verify %s %s", folder.resolve("links.csv"), folder.resolve("plan.json"));
  }

  @Test
  void aFormulaPricesThePlanAndTheNewNetworkKeepsTheAttributes() {
    Path rewired = folder.resolve("rewired.csv");
    JsonNode plan = design(COST, "--rewired", rewired);
    assertThat(plan.get("cost").asDouble()).isEqualTo(6);
    assertThat(plan.get("formatVersion").asInt()).isEqualTo(3);
    assertThat(rewired)
        .content()
        .contains("\na,c,1,,,1,3,L,L\n", "\nb,c,1,9,y,1,3,R,L\n", "\nd,,,,,5,,R,\n");
    JsonNode info = Outcome.of("info %s --json", rewired).expect(0).json();
    assertThat(Outcome.texts(info.get("nodeAttributes"))).containsExactly("size", "side");
    assertThat(Outcome.texts(info.get("linkAttributes"))).containsExactly("price", "note");
  }

  @Test
  void aPipedNetworkKeepsThemWhereTheyAreNeeded() {
    Path plan = folder.resolve("plan.json");
    Path rewired = folder.resolve("rewired.csv");
    Outcome.piped(
            LINKS, "design - --nodes a,b --k 1 --cost formula:remove=link.price --plan %s", plan)
        .expect(0);
    Outcome.piped(LINKS, "verify - %s", plan).expect(0);
    Outcome.piped(LINKS, "design - --nodes a,b --k 1 --rewired %s", rewired).expect(0);
    Outcome.piped(
        LINKS, "run - --nodes a,b --k 1 --sigma 9 --time 1 --out %s", folder.resolve("run"));
    assertThat(rewired).content().contains("e,c,1,7,z");
    assertThat(folder.resolve("run/rewired.csv")).content().contains("e,c,1,7,z");
    assertThat(Outcome.piped(LINKS, "info -").expect(0).words())
        .contains("Attributes of links: price, note");
  }

  @Test
  void aPlanIsRejectedJustIfWhatItUsedHasChanged() throws IOException {
    design(COST, "--solver", "greedy");
    write("links.csv", LINKS.replace(",z", ",other").replace(",7,", ",7.0,"));
    write("nodes.csv", NODES.replace('R', 'L'));
    verify().expect(0);
    write("nodes.csv", NODES.replace("50", "51"));
    assertThat(verify().expect(1).words())
        .contains("nodes' attribute 'size', and some values have changed");
    write("nodes.csv", NODES);
    write("links.csv", LINKS.replace(",7,", ",8,"));
    assertThat(verify().expect(1).words()).contains("links' attribute 'price'");
    write("links.csv", LINKS.replace("e,c,1", "e,c,2"));
    assertThat(verify().expect(1).words()).contains("used the weights");
    write("links.csv", LINKS);
    Files.delete(folder.resolve("nodes.csv"));
    assertThat(verify().expect(1).words())
        .contains("'size', which this network lacks; give --attributes");
  }

  @Test
  void verifyFindsTheTablesBesideAPlanThatWasMoved() throws IOException {
    Path lengths = write("lengths.csv", "source,target,length\na,c,3\na,d,1\nb,c,9\nb,d,9\n");
    assertThat(
            design("formula:add=length*same(side),remove=length,missing=99", "--lengths", lengths)
                .get("status")
                .asText())
        .isEqualTo("optimal");
    Path moved = Files.createDirectory(folder.resolve("moved"));
    for (String name : new String[] {"nodes.csv", "lengths.csv", "plan.json"}) {
      Files.move(folder.resolve(name), moved.resolve(name));
    }
    Outcome.of("verify %s %s", folder.resolve("links.csv"), moved.resolve("plan.json")).expect(0);
  }

  /** A plug-in that asks for an attribute only when it prices a link. */
  public static final class SideModule extends AbstractModule implements CostModel {
    @Override
    protected void configure() {
      MapBinder.newMapBinder(binder(), String.class, CostModel.class)
          .addBinding("side")
          .toInstance(this);
    }

    @Override
    public String description() {
      return "a link to the left costs 5";
    }

    @Override
    public LinkCosts costs(Network network, Options options) {
      return new LinkCosts() {
        @Override
        public double add(int source, int target) {
          return network.attributes().text("side", target).orElseThrow().equals("L") ? 5 : 1;
        }

        @Override
        public double remove(int source, int target) {
          return 1;
        }
      };
    }
  }

  @Test
  void whatAPluginReadsIsWatchedToo() throws IOException {
    Path jar = Plugins.jar(folder.resolve("side.jar"), SideModule.class.getName(), Map.of());
    JsonNode plan = design("side", "--plugin", jar);
    assertThat(plan.get("cost").asDouble()).isEqualTo(2);
    assertThat(plan.get("formatVersion").asInt()).isEqualTo(3);
    String command = "verify %s %s --plugin %s";
    Object[] files = {folder.resolve("links.csv"), folder.resolve("plan.json"), jar};
    write("nodes.csv", NODES.replace("50", "51"));
    Outcome.of(command, files).expect(0);
    write("nodes.csv", NODES.replace("50,L", "50,R"));
    assertThat(Outcome.of(command, files).expect(1).words()).contains("attribute 'side'");
  }

  @Test
  void positionsAreWatchedWithoutANewerFormat() throws IOException {
    Path plan = folder.resolve("plan.json");
    Path positions = write("positions.csv", Files.readString(Path.of(POSITIONS)));
    JsonNode made =
        Outcome.of(
                "design %s --nodes 1,4,16 --k 3 --cost distance --positions %s --plan %s --json",
                EXAMPLE, positions, plan)
            .expect(0)
            .json();
    assertThat(made.get("formatVersion").asInt()).isEqualTo(1);
    Outcome.of("verify %s %s", EXAMPLE, plan).expect(0);
    Files.writeString(positions, Files.readString(positions).replaceFirst("(?m)^19,", "19,9"));
    assertThat(Outcome.of("verify %s %s", EXAMPLE, plan).expect(1).words())
        .contains("used the positions");
  }
}
