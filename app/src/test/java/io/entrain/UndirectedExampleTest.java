package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.core.testing.Fixtures;
import io.entrain.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UndirectedExampleTest {
  private static final Path LINKS = Fixtures.projectFile("examples/undirected/links.csv");
  private static final String TRIO =
      "run %s --undirected --symmetric --nodes o1,o2,o5 --sigma 2 --time 5 --out %s ";

  @TempDir Path folder;

  @Test
  void thePageListsTheEditsOfOutsideListenersAndNamesTheCharges() throws IOException {
    Outcome.of(TRIO + "--link-charge 1 --node-charge 2 --solver brute-force", LINKS, folder);

    assertThat(page())
        .contains("plus 1 for each link edited, plus 2 for each node edited", "<td>o6</td>")
        .doesNotContain("The table shows the first");
  }

  /**
   * The three hear 2 from each other, and 3.5 from outside nodes, which hear the same from them.
   */
  @Test
  void aSymmetricChangeIsAShareOfBothDirections() throws IOException {
    Outcome.of(TRIO + "--weighted --cost-power 2", LINKS, folder);

    assertThat(page())
        .contains("of the 9 that the cluster received or sent", "on the change to the power 2");
  }

  private String page() throws IOException {
    return Files.readString(folder.resolve("report.html"));
  }
}
