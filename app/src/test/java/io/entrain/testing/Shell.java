package io.entrain.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.entrain.core.testing.Fixtures;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs programs as a user would, for the tests of what the build ships. */
public final class Shell {
  public static final Path JAR = Fixtures.projectFile("app/target/entrain.jar");
  public static final Path THIS_JDK = Path.of(System.getProperty("java.home"));

  private Shell() {}

  /** Runs a line of POSIX shell in a folder, with JAVA_HOME and JAR set, in the plainest locale. */
  public static Outcome run(Path folder, Path jdk, String line) {
    assumeTrue(Files.exists(Path.of("/bin/sh")), "there is no POSIX shell");
    try {
      Path out = Files.createTempFile("entrain", ".out");
      Path err = Files.createTempFile("entrain", ".err");
      ProcessBuilder builder =
          new ProcessBuilder("/bin/sh")
              .directory(folder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      builder
          .environment()
          .putAll(
              Map.of(
                  "JAVA_HOME",
                  jdk.toString(),
                  "JAR",
                  JAR.toString(),
                  "LC_ALL",
                  "C",
                  "JAVA_OPTS",
                  ""));
      builder
          .environment()
          .keySet()
          .removeAll(List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS"));
      Process process = builder.start();
      try (OutputStream script = process.getOutputStream()) {
        script.write(line.getBytes(UTF_8));
      }
      boolean ended = process.waitFor(3, TimeUnit.MINUTES);
      process.destroyForcibly();
      assertThat(ended).as("%s ended", line).isTrue();
      Outcome outcome =
          new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
      Files.delete(out);
      Files.delete(err);
      return outcome;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns this JDK, and the others beside it that are new enough, one of each version. */
  public static Collection<Path> jdks() throws IOException {
    Map<Integer, Path> jdks = new TreeMap<>(Map.of(Runtime.version().feature(), THIS_JDK));
    try (Stream<Path> siblings = Files.list(THIS_JDK.getParent())) {
      for (Path jdk :
          siblings.filter(path -> Files.isRegularFile(path.resolve("release"))).toList()) {
        Matcher version =
            Pattern.compile("JAVA_VERSION=\"(\\d+)")
                .matcher(Files.readString(jdk.resolve("release")));
        if (version.find() && Integer.parseInt(version.group(1)) >= 17) {
          jdks.putIfAbsent(Integer.valueOf(version.group(1)), jdk);
        }
      }
    }
    return jdks.values();
  }
}
