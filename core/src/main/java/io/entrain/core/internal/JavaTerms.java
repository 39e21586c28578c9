package io.entrain.core.internal;

import static java.util.Map.entry;

import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Messages are written once, with the command's options. A Java caller gets the methods that do the
 * same in their place.
 */
public final class JavaTerms {
  // An option, with the placeholder or the word that a message may put after it.
  private static final Pattern OPTION =
      Pattern.compile(
          "(?<![\\w'-])--([a-z]+(?:-[a-z]+)*)(?: (\\w+=[^\\s,;]+(?<!\\.)|[A-Z]+(?:,[A-Z]+)*|\\d[\\d,]*\\d|\\d|keep|remove|drives|listens|yes|no|point|comma|full)\\b(?![=|:]))?");

  /** The Java name of each option that a library message may mention. */
  public static final Map<String, String> BY_OPTION =
      Map.ofEntries(
          entry("add-only", "Constraints.withAddOnly"),
          entry("balanced", "Request.withBalance"),
          entry("bounds", "NodeModel.withBounds"),
          entry("columns", "ReadOptions.withColumns"),
          entry("cost", "Request.withCost"),
          entry("coupling", "NodeModel.withCoupling"),
          entry("decimal", "ReadOptions.withDecimal"),
          entry("delay", "Imperfections.withDelay"),
          entry("delimiter", "ReadOptions.withDelimiter"),
          entry("direction", "ReadOptions.withDirection"),
          entry("dt", "SimulationSettings.withDt"),
          entry("encoding", "ReadOptions.withEncoding"),
          entry("forbid", "Constraints.withForbiddenLinks"),
          entry("format", "ReadOptions.withFormat"),
          entry("header", "ReadOptions.withHeader"),
          entry("initial", "SimulationSettings.withInitial"),
          entry("internal", "Request.withInternal"),
          entry("k", "Request.withMinSuccessors"),
          entry("labels", "ReadOptions.withLabels"),
          entry("lengths", "Network.withLengths"),
          entry("lyapunov", "Request.withLyapunov"),
          entry("max-edits-per-node", "Constraints.withMaxEditsPerNode"),
          entry("max-successors", "Constraints.withMaxSuccessors"),
          entry("max-weight", "Request.withMaxWeight"),
          entry("model", "Request.withModel"),
          entry("names", "ReadOptions.withNames"),
          entry("no-exponent", "SimulationSettings.withExponent"),
          entry("node-params", "Imperfections.withNodeParameter"),
          entry("nodes", "Request.of"),
          entry("nodes-file", "Request.ofClusters"),
          entry("noise", "Imperfections.withNoise"),
          entry("out", "folder"),
          entry("param", "NodeModel.withParameter"),
          entry("plan", "Entrain.write"),
          entry("plugin", "Entrain.create"),
          entry("points", "points"),
          entry("positions", "Network.withPositions"),
          entry("protect", "Constraints.withProtectedLinks"),
          entry("q", "the range of q"),
          entry("q-bar", "Request.withQBar"),
          entry("random", "RandomProblems.of"),
          entry("remove-only", "Constraints.withRemoveOnly"),
          entry("runs", "SimulationSettings.withRuns"),
          entry("seed", "SimulationSettings.withSeed"),
          entry("sigma", "Request.withSigma"),
          entry("solver", "Request.withSolver"),
          entry("speed", "Imperfections.withSpeed"),
          entry("spread", "Imperfections.withSpread"),
          entry("threads", "SimulationSettings.withThreads"),
          entry("time", "SimulationSettings.withTime"),
          entry("time-limit", "Request.withTimeLimit"),
          entry("tolerance", "SimulationSettings.withTolerance"),
          entry("undirected", "ReadOptions.withUndirected"),
          entry("variable", "ReadOptions.withVariable"),
          entry("weighted", "withWeights(true)"));

  private JavaTerms() {}

  /** Returns the message with {@code --sigma S} as {@code Request.withSigma(S)}, and so on. */
  public static String of(String message) {
    return OPTION.matcher(message).replaceAll(option -> Matcher.quoteReplacement(term(option)));
  }

  private static String term(MatchResult option) {
    String name = BY_OPTION.get(option.group(1));
    String value = option.group(2);
    if (name == null) {
      return option.group();
    }
    return value == null ? name : name + (name.contains(".") ? "(" + value + ")" : " " + value);
  }
}
