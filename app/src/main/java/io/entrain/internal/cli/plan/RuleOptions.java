package io.entrain.internal.cli.plan;

import io.entrain.Entrain;
import io.entrain.core.InputException;
import io.entrain.core.Link;
import io.entrain.core.Rule;
import io.entrain.core.internal.Text;
import io.entrain.internal.cli.frame.Heading;
import io.entrain.internal.cli.network.LoadedNetwork;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that limit the edits, one for each rule. */
@Heading("Problem")
final class RuleOptions {
  @Option(
      names = "--protect",
      paramLabel = "FILE",
      description = "Links that may not be removed or lowered.")
  @Nullable Path protect;

  @Option(
      names = "--forbid",
      paramLabel = "FILE",
      description = "Links that may not be added or raised.")
  @Nullable Path forbid;

  @Option(names = "--add-only", description = "Remove no link, and lower no weight.")
  boolean addOnly;

  @Option(names = "--remove-only", description = "Add no link, and raise no weight.")
  boolean removeOnly;

  @Option(names = "--existing-only", description = "Create no link; weights may still rise.")
  boolean existingOnly;

  @Option(
      names = "--max-weight",
      paramLabel = "W",
      description = "Raise no weight above W; needs --weighted.")
  @Nullable Double maxWeight;

  @Option(
      names = "--max-change",
      paramLabel = "F",
      description = "Keep each weight within F of itself, as in 0.5 or 50%%; needs --weighted.")
  @Nullable String maxChange;

  @Option(
      names = "--range",
      paramLabel = "R",
      description = "Add and raise nothing between nodes further apart than R; needs positions.")
  @Nullable Double range;

  @Option(
      names = "--max-inflow",
      paramLabel = "T",
      description = "A cluster's node receives at most T from outside its cluster.")
  @Nullable Double maxInflow;

  @Option(
      names = "--symmetric",
      description = "Make every edit both ways, and pay for both; for an undirected network.")
  boolean symmetric;

  @Option(
      names = "--equitable",
      description = "Like --balanced, with equal totals from a node's own cluster too.")
  boolean equitable;

  @Option(
      names = "--max-successors",
      paramLabel = "K",
      description = "A ceiling on a cluster's successors.")
  @Nullable Integer maxSuccessors;

  @Option(
      names = "--max-edits-per-node",
      paramLabel = "E",
      description = "A budget of edits at each cluster node; needs --solver milp.")
  @Nullable Integer maxEdits;

  List<Rule> given(Entrain entrain, LoadedNetwork loaded) {
    Function<Path, List<Link>> links =
        file -> entrain.networks().readLinks(file, loaded.network(), loaded.options());
    List<Rule> rules = new ArrayList<>();
    Optional.ofNullable(protect).map(links).map(Rule::protect).ifPresent(rules::add);
    Optional.ofNullable(forbid).map(links).map(Rule::forbid).ifPresent(rules::add);
    rules.addAll(namingNoLink());
    return rules;
  }

  List<Rule> namingNoLink() {
    List<Rule> rules = new ArrayList<>();
    rules.add(Rule.of("add-only", addOnly));
    rules.add(Rule.of("remove-only", removeOnly));
    rules.add(Rule.of("existing-only", existingOnly));
    Optional.ofNullable(maxWeight).map(Rule::maxWeight).ifPresent(rules::add);
    Optional.ofNullable(maxSuccessors).map(Rule::maxSuccessors).ifPresent(rules::add);
    Optional.ofNullable(maxEdits).map(Rule::maxEditsPerNode).ifPresent(rules::add);
    Optional.ofNullable(maxChange)
        .map(RuleOptions::fraction)
        .map(Rule::maxChange)
        .ifPresent(rules::add);
    Optional.ofNullable(range).map(Rule::range).ifPresent(rules::add);
    Optional.ofNullable(maxInflow).map(Rule::maxInflow).ifPresent(rules::add);
    rules.add(Rule.of("symmetric", symmetric));
    rules.add(Rule.of("equitable", equitable));
    return rules;
  }

  private static double fraction(String text) {
    boolean percent = text.endsWith("%");
    double number = Text.parse(text.substring(0, text.length() - (percent ? 1 : 0)).strip());
    if (Double.isNaN(number)) {
      throw new InputException(
          "--max-change takes a fraction such as 0.5 or 50%, not '" + text + "'");
    }
    return percent ? number / 100 : number;
  }
}
