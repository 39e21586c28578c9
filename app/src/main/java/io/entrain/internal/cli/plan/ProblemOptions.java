package io.entrain.internal.cli.plan;

import io.entrain.Entrain;
import io.entrain.RandomProblems;
import io.entrain.Request;
import io.entrain.core.CostModel;
import io.entrain.core.InputException;
import io.entrain.core.InternalLinks;
import io.entrain.core.Options;
import io.entrain.internal.cli.frame.Heading;
import io.entrain.internal.cli.model.ModelOptions;
import io.entrain.internal.cli.network.LoadedNetwork;
import io.entrain.internal.cli.network.NetworkOptions;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that pose a problem, apart from its degree and its solver. */
@Heading("Problem")
public final class ProblemOptions {
  @Mixin ClusterOptions cluster = new ClusterOptions();

  @Option(
      names = "--internal",
      paramLabel = "remove|keep",
      description =
          "Remove the links inside a cluster (default, as in the paper), or keep them, which is often cheaper.")
  @Nullable InternalLinks internal;

  @Option(
      names = "--balanced",
      description =
          "Design the clusters together: their nodes only receive the same from each other cluster. It needs --sigma, or --k 0 for the structure alone.")
  public boolean balanced;

  @Option(
      names = "--cost",
      paramLabel = "NAME[:OPTIONS]",
      description = "unit (default), constant:add=2,remove=1, distance, weight, or table:file=F.")
  String cost = "unit";

  @Option(
      names = "--cost-power",
      paramLabel = "P",
      description =
          "Multiply a link's price by this power of its change (default 1); 2 spreads the change.")
  double costPower = 1;

  @Option(
      names = "--link-charge",
      paramLabel = "C",
      description = "A charge for each link that is edited.")
  double linkCharge;

  @Option(
      names = "--node-charge",
      paramLabel = "C",
      description = "A charge for each node whose inputs are edited.")
  double nodeCharge;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop a solver's search and take its best plan.")
  @Nullable Double timeLimit;

  @Mixin RuleOptions rules = new RuleOptions();

  @Mixin public ModelOptions model = new ModelOptions();

  @Mixin public NetworkOptions network = new NetworkOptions();

  public Request request(Entrain entrain, LoadedNetwork loaded) {
    if ((balanced || rules.equitable) && internal == InternalLinks.REMOVE) {
      throw new InputException(
          (balanced ? "--balanced" : "--equitable")
              + " edits internal links as it needs them; leave out --internal remove");
    }
    Request request =
        Request.of(cluster.clusters(entrain, loaded))
            .withWeights(loaded.weighted())
            .withBalance(balanced)
            .withInternal(internal == null ? InternalLinks.REMOVE : internal)
            .withCost(costChoice(entrain))
            .withCostPower(costPower)
            .withLinkCharge(linkCharge)
            .withNodeCharge(nodeCharge)
            .withRules(rules.given(entrain, loaded))
            .withLyapunov(model.form)
            .withNotes(network.given());
    request = model.given() ? request.withModel(model.model(entrain)) : request;

    return timeLimit == null
        ? request
        : request.withTimeLimit(Duration.ofNanos((long) Math.ceil(timeLimit * 1e9)));
  }

  public boolean removesInternalLinks() {
    return internal == InternalLinks.REMOVE;
  }

  /** Returns random problems of the kind that these options pose. */
  public RandomProblems random(int count) {
    return RandomProblems.of(count)
        .withWeights(network.weighted())
        .withBalance(balanced)
        .withVariety(true)
        .withRules(rules.namingNoLink())
        .withCosts(costPower, linkCharge, nodeCharge);
  }

  // A cost model that reads a table takes --encoding and --decimal as options of its own.
  private String costChoice(Entrain entrain) {
    Options choice = Options.parse(cost);
    CostModel chosen = entrain.costModels().get(choice.name());
    for (Map.Entry<String, String> option : network.given().entrySet()) {
      String key = option.getKey();
      if (chosen != null
          && Set.of("encoding", "decimal").contains(key)
          && chosen.options().containsKey(key)
          && !choice.values().containsKey(key)) {
        choice =
            Options.parse(
                choice + (choice.values().isEmpty() ? ":" : ",") + key + "=" + option.getValue());
      }
    }
    return choice.toString();
  }
}
