package io.entrain.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the jar to a master and two executor processes on loopback. */
class SparkSweepIT {
  private static final Path ROOT = Path.of(System.getProperty("entrain.root"));
  private static final Path HOME = Path.of(System.getProperty("spark.home"));
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String EXAMPLE = ROOT.resolve("examples/paper20/links.csv").toString();

  @TempDir Path folder;

  private record Ended(int status, String log) {}

  @BeforeAll
  static void markAsAnInstallation() throws IOException {
    Files.writeString(HOME.resolve("RELEASE"), "");
  }

  // The options reach Guice's Guava, OR-Tools' protobuf, Jackson and every part of the parcel.
  @Test
  void theRowsEqualTheLocalSweepsThoughATaskFailsOnce() throws Exception {
    String options =
        "--nodes 1,4,16 --nodes 2,7 --direction drives --internal keep --solver milp --model lorenz --param r=27.5 --sigma 0.5,3,12 --k 1,3,19 --runs 2 --seed 5 --time 30 --dt 0.002 --out ";
    Path attempts = Files.createDirectory(folder.resolve("attempts"));

    Ended spark = submit("local-cluster[2,1,1024]", options + "spark");
    Ended local =
        run(
            List.of(JAVA, "-jar", ROOT.resolve("app/target/entrain.jar").toString(), "sweep"),
            options + "local");

    assertThat(spark.status()).as(spark.log()).isZero();
    assertThat(local.status()).as(local.log()).isZero();
    assertThat(Files.readAllLines(folder.resolve("spark/sweep.csv")))
        .hasSize(19)
        .anyMatch(row -> row.contains(",synchronized,"));
    for (String name : List.of("sweep.csv", "sweep.json")) {
      assertThat(folder.resolve("spark").resolve(name))
          .hasSameBinaryContentAs(folder.resolve("local").resolve(name));
    }
    assertThat(attempts.toFile().list()).anyMatch(name -> name.startsWith("task2 attempt1 "));
    assertThat(Stream.of(attempts.toFile().list()).map(name -> name.split(" ", -1)[2]).distinct())
        .as("executor processes")
        .hasSize(2);
  }

  @Test
  void badInputIsRefusedBeforeSparkStarts() throws Exception {
    Ended ended = submit("local[1]", "--nodes 1,99 --sigma 1 --k 1");

    assertThat(ended.status()).isEqualTo(2);
    assertThat(ended.log()).contains("no node '99'").doesNotContain("SparkContext");
  }

  // This is the class that the spark-submit script starts.
  private Ended submit(String master, String options) throws Exception {
    String tests = ROOT.resolve("spark/target/test-classes").toString();
    List<String> command =
        new ArrayList<>(List.of(JAVA, "-cp", HOME + "/jars/*" + File.pathSeparator + tests));
    command.addAll(
        List.of(
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
            "--add-opens=java.base/java.nio=ALL-UNNAMED"));
    command.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", master));
    for (String setting :
        List.of(
            "driver.host=127.0.0.1",
            "ui.enabled=false",
            "master.rest.enabled=false",
            "scheduler.minRegisteredResourcesRatio=1",
            "cores.max=2",
            "executor.extraClassPath=" + tests,
            "plugins=" + FailOnce.class.getName())) {
      command.addAll(List.of("--conf", "spark." + setting));
    }
    command.add(ROOT.resolve("spark/target/entrain-spark.jar").toString());
    return run(command, options);
  }

  private Ended run(List<String> program, String options) throws Exception {
    List<String> command = new ArrayList<>(program);
    command.add(EXAMPLE);
    command.addAll(List.of(options.split(" ", -1)));
    Path log = Files.createTempFile(folder, "process", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "SPARK_HOME",
                HOME.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "localhost",
                "ATTEMPTS",
                folder.resolve("attempts").toString()));
    Process process = builder.start();
    boolean ended = process.waitFor(5, TimeUnit.MINUTES);
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
    assertThat(ended).as("it ended: %s", Files.readString(log)).isTrue();
    return new Ended(process.exitValue(), Files.readString(log));
  }
}
