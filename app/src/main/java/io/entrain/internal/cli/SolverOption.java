package io.entrain.internal.cli;

import picocli.CommandLine.Option;

/** The option that chooses one solver. */
@Heading("Problem")
final class SolverOption {
  @Option(
      names = "--solver",
      paramLabel = "NAME[:OPTIONS]",
      description = "greedy (default), paper, milp or brute-force.")
  String choice = "greedy";
}
