package io.entrain.internal.cli.plan;

import io.entrain.internal.cli.frame.Heading;
import picocli.CommandLine.Option;

/** The option that chooses one solver. */
@Heading("Problem")
public final class SolverOption {
  @Option(
      names = "--solver",
      paramLabel = "NAME[:OPTIONS]",
      description = "greedy (default), paper, milp or brute-force.")
  public String choice = "greedy";
}
