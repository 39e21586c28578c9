package io.entrain.core.internal.message;

/**
 * Something that a user sets, as a part of a {@link Message}.
 *
 * @param option the command's option, without its dashes
 * @param java the method that does the same, or words for it where there is none
 */
public record Setting(String option, String java) implements Phrase {
  public static final Setting ADD_ONLY = new Setting("add-only", "Constraints.withAddOnly");
  public static final Setting ATTRIBUTES = new Setting("attributes", "Networks.readAttributes");
  public static final Setting BALANCED = new Setting("balanced", "Request.withBalance");
  public static final Setting BOUNDS = new Setting("bounds", "NodeModel.withBounds");
  public static final Setting BUDGET = new Setting("budget", "TuneGoal.budget");
  public static final Setting COLUMNS = new Setting("columns", "ReadOptions.withColumns");
  public static final Setting COST = new Setting("cost", "Request.withCost");
  public static final Setting COST_POWER = new Setting("cost-power", "Request.withCostPower");
  public static final Setting COUPLING = new Setting("coupling", "NodeModel.withCoupling");
  public static final Setting DECIMAL = new Setting("decimal", "ReadOptions.withDecimal");
  public static final Setting DELAY = new Setting("delay", "Imperfections.withDelay");
  public static final Setting DELIMITER = new Setting("delimiter", "ReadOptions.withDelimiter");
  public static final Setting DIRECTION = new Setting("direction", "ReadOptions.withDirection");
  public static final Setting DT = new Setting("dt", "SimulationSettings.withDt");
  public static final Setting ENCODING = new Setting("encoding", "ReadOptions.withEncoding");
  public static final Setting EQUITABLE = new Setting("equitable", "Rule.equitable");
  public static final Setting EXISTING_ONLY = new Setting("existing-only", "Rule.existingOnly");
  public static final Setting FORBID = new Setting("forbid", "Constraints.withForbiddenLinks");
  public static final Setting FORMAT = new Setting("format", "ReadOptions.withFormat");
  public static final Setting HEADER = new Setting("header", "ReadOptions.withHeader");
  public static final Setting INITIAL = new Setting("initial", "SimulationSettings.withInitial");
  public static final Setting INTERNAL = new Setting("internal", "Request.withInternal");
  public static final Setting K = new Setting("k", "Request.withMinSuccessors");
  public static final Setting LABELS = new Setting("labels", "ReadOptions.withLabels");
  public static final Setting LENGTHS = new Setting("lengths", "Network.withLengths");
  public static final Setting LINK_CHARGE = new Setting("link-charge", "Request.withLinkCharge");
  public static final Setting MAX_CHANGE = new Setting("max-change", "Rule.maxChange");
  public static final Setting MAX_EDITS_PER_NODE =
      new Setting("max-edits-per-node", "Constraints.withMaxEditsPerNode");
  public static final Setting MAX_ERROR = new Setting("max-error", "Request.withMaxError");
  public static final Setting MAX_INFLOW = new Setting("max-inflow", "Rule.maxInflow");
  public static final Setting MAX_SUCCESSORS =
      new Setting("max-successors", "Constraints.withMaxSuccessors");
  public static final Setting MAX_WEIGHT = new Setting("max-weight", "Request.withMaxWeight");
  public static final Setting NAMES = new Setting("names", "ReadOptions.withNames");
  public static final Setting NODE_CHARGE = new Setting("node-charge", "Request.withNodeCharge");
  public static final Setting NODE_PARAMS =
      new Setting("node-params", "Imperfections.withNodeParameter");
  public static final Setting NODES = new Setting("nodes", "Request.of");
  public static final Setting NODES_FILE = new Setting("nodes-file", "Request.ofClusters");
  public static final Setting NOISE = new Setting("noise", "Imperfections.withNoise");
  public static final Setting OUT = new Setting("out", "folder");
  public static final Setting PLAN = new Setting("plan", "Plans.write");
  public static final Setting PLUGIN = new Setting("plugin", "Entrain.create");
  public static final Setting POINTS = new Setting("points", "points");
  public static final Setting POSITIONS = new Setting("positions", "Network.withPositions");
  public static final Setting PROTECT = new Setting("protect", "Constraints.withProtectedLinks");
  public static final Setting Q = new Setting("q", "the range of q");
  public static final Setting Q_BAR = new Setting("q-bar", "Request.withQBar");
  public static final Setting RANDOM = new Setting("random", "RandomProblems.of");
  public static final Setting RANGE = new Setting("range", "Rule.range");
  public static final Setting REMOVE_ONLY =
      new Setting("remove-only", "Constraints.withRemoveOnly");
  public static final Setting RUNS = new Setting("runs", "SimulationSettings.withRuns");
  public static final Setting SEED = new Setting("seed", "SimulationSettings.withSeed");
  public static final Setting SIGMA = new Setting("sigma", "Request.withSigma");
  public static final Setting SLICE = new Setting("slice", "ReadOptions.withSlice");
  public static final Setting SOLVER = new Setting("solver", "Request.withSolver");
  public static final Setting SPEED = new Setting("speed", "Imperfections.withSpeed");
  public static final Setting SPREAD = new Setting("spread", "Imperfections.withSpread");
  public static final Setting START_TIME =
      new Setting("start-time", "SimulationSettings.withStartTime");
  public static final Setting SYMMETRIC = new Setting("symmetric", "Rule.symmetric");
  public static final Setting THREADS = new Setting("threads", "SimulationSettings.withThreads");
  public static final Setting TIME = new Setting("time", "SimulationSettings.withTime");
  public static final Setting TIME_LIMIT = new Setting("time-limit", "Request.withTimeLimit");
  public static final Setting TOLERANCE =
      new Setting("tolerance", "SimulationSettings.withTolerance");
  public static final Setting UNDIRECTED = new Setting("undirected", "ReadOptions.withUndirected");
  public static final Setting VARIABLE = new Setting("variable", "ReadOptions.withVariable");
  public static final Setting WEIGHTED = new Setting("weighted", "withWeights(true)");

  /** Returns the setting with a value: {@code --sigma S}, or {@code Request.withSigma(S)}. */
  public Phrase with(Object value) {
    return new Wording(
        this + " " + value, java.contains(".") ? java + "(" + value + ")" : java + " " + value);
  }

  /**
   * Returns the setting as the subject of a complaint about its value. A Java caller may have given
   * that to any of several methods, and so gets these words in place of one method's name.
   */
  public Phrase called(String words) {
    return new Wording(toString(), words);
  }

  @Override
  public String in(Dialect dialect) {
    return switch (dialect) {
      case COMMAND -> "--" + option;
      case JAVA -> java;
    };
  }

  @Override
  public String toString() {
    return in(Dialect.COMMAND);
  }
}
