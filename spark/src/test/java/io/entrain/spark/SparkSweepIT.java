package io.entrain.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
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
  private static final String EXAMPLE = "paper20.csv";
  private static final Path TESTS = ROOT.resolve("spark/target/test-classes");
  private static final List<String> LOCAL =
      List.of(JAVA, "-jar", ROOT.resolve("app/target/entrain.jar").toString(), "sweep");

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
        "--nodes 1,4,16 --nodes 2,7 --direction drives --internal keep --solver milp --model lorenz --param r=27.5 --sigma 0.5,3,12 --k 1,3,19 --runs 2 --seed 5 --time 30 --dt 0.002";
    Path attempts = Files.createDirectory(folder.resolve("attempts"));
    assertEqualsLocalSweep(
        submission("local-cluster[2,1,1024]", "plugins=" + FailOnce.class.getName()),
        EXAMPLE + " " + options);
    assertThat(Files.readAllLines(folder.resolve("spark/sweep.csv")))
        .hasSize(19)
        .anyMatch(row -> row.contains(",synchronized,"));
    assertThat(attempts.toFile().list()).anyMatch(name -> name.startsWith("task2 attempt1 "));
    assertThat(Stream.of(attempts.toFile().list()).map(name -> name.split(" ", -1)[2]).distinct())
        .as("executor processes")
        .hasSize(2);
  }

  // Every weight, length, position and imperfection must reach the executors.
  @Test
  void theRealScriptGivesTheLocalBytesOfAWeightedBalancedImperfectSweep() throws Exception {
    String home = System.getenv("ENTRAIN_SPARK_HOME");
    assumeTrue(home != null, "ENTRAIN_SPARK_HOME names no Spark installation");
    List<String> script =
        new ArrayList<>(List.of("env", "SPARK_HOME=" + home, home + "/bin/spark-submit"));
    script.addAll(arguments("local-cluster[2,1,1024]"));
    Files.writeString(
        folder.resolve("links.csv"),
        "source,target,weight\na,p,2.5\nb,p,0.5\nb,q,1\nc,a,3\nd,b,1.25\np,q,1\nq,c,0.75\n");
    Files.writeString(
        folder.resolve("positions.csv"), "node,x,y\na,0,0\nb,1,0\nc,0,2\nd,3,1\np,2,2\nq,1,3\n");
    Files.writeString(
        folder.resolve("lengths.csv"),
        "source,target,weight\na,p,7\nb,p,0.5\nb,q,1\nc,a,3\nd,b,1\np,q,1\nq,c,4\n");
    Files.writeString(
        folder.resolve("params.csv"), "node,beta\na,15.1\nb,14.9\nc,15\nd,15\np,15\nq,15\n");
    assertEqualsLocalSweep(
        script,
        "links.csv --nodes a,b --nodes c,d --weighted --balanced --sigma 1,2,4 --time 20 --positions positions.csv --lengths lengths.csv --speed 200 --node-params params.csv --spread alpha=1% --noise 0.001,x=0.002 --tolerance 0.01");
  }

  @Test
  void aSweepWhoseResultsExceedTheDriversLimitIsSplit() throws Exception {
    assertEqualsLocalSweep(
        submission("local[2]", "driver.maxResultSize=40k"),
        EXAMPLE + " --nodes 1,4,16 --sigma 1:3:60 --k 3 --time 1");
  }

  @Test
  void aFailedTaskEndsAsTheLocalSweepDoes() throws Exception {
    String options = EXAMPLE + " --nodes 1,4,16 --sigma 1 --k 1 --dt 1e-12 --time 100 --json";
    Ended spark = run(submission("local[1]"), options);
    Ended local = run(LOCAL, options);
    assertThat(spark.status()).as(spark.log()).isEqualTo(local.status()).isEqualTo(2);
    assertThat(local.log()).contains("\"error\"");
    assertThat(spark.log().lines())
        .containsAll(local.log().lines().toList())
        .noneMatch(line -> line.startsWith("\tat "));
  }

  // Spark has its own copies of the libraries that unpack a workbook.
  @Test
  void aWorkbookIsRead() throws Exception {
    Files.copy(ROOT.resolve("spark/src/test/resources/links.xlsx"), folder.resolve("links.xlsx"));
    assertEqualsLocalSweep(
        submission("local[1]"), "links.xlsx --nodes a,b --sigma 1 --k 1 --time 1");
  }

  @Test
  void badInputIsRefusedBeforeSparkStarts() throws Exception {
    Ended ended = run(submission("local[1]"), EXAMPLE + " --nodes 1,99 --sigma 1 --k 1");
    assertThat(ended.status()).isEqualTo(2);
    assertThat(ended.log()).contains("no node '99'").doesNotContain("SparkContext");
  }

  private void assertEqualsLocalSweep(List<String> submission, String options) throws Exception {
    Ended spark = run(submission, options + " --out spark");
    Ended local = run(LOCAL, options + " --out local");
    assertThat(spark.status()).as(spark.log()).isZero();
    assertThat(local.status()).as(local.log()).isZero();
    for (String name : List.of("sweep.csv", "sweep.json")) {
      assertThat(folder.resolve("spark").resolve(name))
          .hasSameBinaryContentAs(folder.resolve("local").resolve(name));
    }
  }

  // This is the class that the spark-submit script starts, from the oldest Spark that we support.
  private static List<String> submission(String master, String... settings) {
    List<String> command =
        new ArrayList<>(
            List.of(
                JAVA,
                "-cp",
                HOME + "/jars/*" + File.pathSeparator + TESTS,
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "org.apache.spark.deploy.SparkSubmit"));
    command.addAll(arguments(master, settings));
    return command;
  }

  private static List<String> arguments(String master, String... settings) {
    List<String> arguments = new ArrayList<>(List.of("--master", master));
    Stream.concat(
            Stream.of(settings),
            Stream.of(
                "driver.host=127.0.0.1",
                "ui.enabled=false",
                "master.rest.enabled=false",
                "scheduler.minRegisteredResourcesRatio=1",
                "cores.max=2",
                "executor.extraClassPath=" + TESTS))
        .forEach(setting -> arguments.addAll(List.of("--conf", "spark." + setting)));
    arguments.add(ROOT.resolve("spark/target/entrain-spark.jar").toString());
    return arguments;
  }

  private Ended run(List<String> program, String options) throws Exception {
    Files.copy(
        ROOT.resolve("examples/paper20/links.csv"),
        folder.resolve(EXAMPLE),
        StandardCopyOption.REPLACE_EXISTING);
    List<String> command = new ArrayList<>(program);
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
