package io.entrain.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.core.InternalLinks;
import io.entrain.core.Link;
import io.entrain.core.Rule;
import io.entrain.core.testing.Fixtures;
import io.entrain.internal.Surcharges;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemFolderTest {
  @Test
  void eachKindOfParameterBecomesItsOption(@TempDir Path folder) {
    List<Rule> rules =
        List.of(
            Rule.forbid(List.of(new Link("a", "p"))),
            Rule.maxSuccessors(3),
            Rule.maxWeight(0.25),
            Rule.existingOnly());
    ProblemFolder.write(
        new RandomProblem(
            Fixtures.network("a>b b>p"),
            List.of(List.of("a", "b")),
            true,
            false,
            1.5,
            InternalLinks.KEEP,
            new TreeMap<>(),
            rules,
            new Surcharges(2, 0, 0.5)),
        folder);

    assertThat(folder.resolve("command.txt"))
        .hasContent(
            "entrain compare network.graphml --direction listens --nodes a,b --weighted --k 1.5 --internal keep"
                + " --cost table:file=costs.csv --cost-power 2 --node-charge 0.5"
                + " --forbid forbid.csv --max-successors 3 --max-weight 0.25 --existing-only");
    assertThat(folder.resolve("forbid.csv")).hasContent("source,target\na,p");
  }
}
