package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.entrain.core.testing.Fixtures;
import io.entrain.testing.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the example of docs/python.md, in which NumPy and SciPy check what Entrain writes. */
class PythonPageTest {
  @Test
  void theExampleRunsAsItStands(@TempDir Path folder) throws IOException {
    Optional<String> python =
        Stream.of("/usr/bin/python3", "python3")
            .filter(
                program ->
                    Shell.run(folder, Shell.THIS_JDK, program + " -c 'import scipy'").status() == 0)
            .findFirst();
    assumeTrue(python.isPresent(), "there is no Python with SciPy");
    String page = Files.readString(Fixtures.projectFile("docs/python.md"));
    Files.writeString(folder.resolve("example.py"), page.split("```(python)?", -1)[1]);
    Files.writeString(
        folder.resolve("entrain"),
        "#!/bin/sh\nexec \"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -cp '%s' io.entrain.Main \"$@\"\n"
            .formatted(System.getProperty("java.class.path")));
    assertThat(
            Shell.run(
                    folder,
                    Shell.THIS_JDK,
                    "chmod +x entrain && PATH=$PWD:$PATH " + python.get() + " example.py")
                .expect(0)
                .out())
        .startsWith("optimal");
  }
}
