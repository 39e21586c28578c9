package io.entrain.core.internal.problem;

import io.entrain.core.Constraints;
import io.entrain.core.Feature;
import io.entrain.core.InternalLinks;
import io.entrain.core.Network;
import io.entrain.core.Rule;
import io.entrain.core.internal.message.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules of one problem, one of each name at most, and what they allow together. */
public final class Rules {
  public static final Rules NONE = new Rules(List.of());

  /** The rules that release 1.1.0 knows, which any of its solvers may be asked about. */
  private static final Map<Feature, Setting> FEATURES =
      Map.of(
          Feature.PROTECTED_LINKS, Setting.PROTECT,
          Feature.FORBIDDEN_LINKS, Setting.FORBID,
          Feature.ADD_ONLY, Setting.ADD_ONLY,
          Feature.REMOVE_ONLY, Setting.REMOVE_ONLY,
          Feature.MAX_SUCCESSORS, Setting.MAX_SUCCESSORS,
          Feature.MAX_EDITS_PER_NODE, Setting.MAX_EDITS_PER_NODE);

  private final List<Rule> list;
  private final Restriction[] meanings;
  private final Constraints constraints;
  private final boolean symmetric;

  private Rules(List<Rule> list) {
    this.list = list;
    this.meanings =
        list.stream()
            .map(rule -> Restrictions.of(rule.name(), rule.value()))
            .toArray(Restriction[]::new);
    this.symmetric = all(BothWays.class).findAny().isPresent();
    this.constraints =
        new Constraints(
            all(ProtectedLinks.class).findFirst().map(ProtectedLinks::links).orElse(Set.of()),
            all(ForbiddenLinks.class).findFirst().map(ForbiddenLinks::links).orElse(Set.of()),
            all(AddOnly.class).findFirst().isPresent(),
            all(RemoveOnly.class).findFirst().isPresent(),
            all(MaxSuccessors.class).mapToInt(MaxSuccessors::most).findFirst(),
            all(MaxEditsPerNode.class).mapToInt(MaxEditsPerNode::most).findFirst());
  }

  /** Returns the rules that a plan states. */
  public static Rules of(Map<String, Object> stated) {
    return NONE.with(
        stated.entrySet().stream().map(rule -> Rule.of(rule.getKey(), rule.getValue())).toList());
  }

  /** Returns each rule's value by its name. */
  public Map<String, Object> stated() {
    return list.stream().collect(Collectors.toUnmodifiableMap(Rule::name, Rule::value));
  }

  /** Returns the names of the rules that these features stand for. */
  public static Set<String> names(Set<Feature> features) {
    return features.stream()
        .flatMap(feature -> Stream.ofNullable(FEATURES.get(feature)))
        .map(Setting::option)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Returns these rules and more. Each replaces any that has its name. */
  public Rules with(Collection<Rule> more) {
    if (more.isEmpty()) {
      return this;
    }
    SortedMap<Integer, Rule> byKind = new TreeMap<>();
    Stream.concat(list.stream(), more.stream())
        .forEachOrdered(rule -> byKind.put(Restrictions.NAMES.indexOf(rule.name()), rule));
    byKind.values().removeIf(rule -> rule.value().equals(false) || rule.value().equals(Set.of()));
    return new Rules(List.copyOf(byKind.values()));
  }

  /** Returns these rules with those that constraints can hold replaced. */
  public Rules with(Constraints limits) {
    Set<String> replaced = names(FEATURES.keySet());
    List<Rule> rules = new ArrayList<>(list);
    rules.removeIf(rule -> replaced.contains(rule.name()));
    rules.add(Rule.protect(limits.protectedLinks()));
    rules.add(Rule.forbid(limits.forbiddenLinks()));
    rules.add(Rule.of(Setting.ADD_ONLY.option(), limits.addOnly()));
    rules.add(Rule.of(Setting.REMOVE_ONLY.option(), limits.removeOnly()));
    limits.maxSuccessors().ifPresent(most -> rules.add(Rule.maxSuccessors(most)));
    limits.maxEditsPerNode().ifPresent(most -> rules.add(Rule.maxEditsPerNode(most)));
    return NONE.with(rules);
  }

  public List<Rule> list() {
    return list;
  }

  public Stream<Restriction> meanings() {
    return Arrays.stream(meanings);
  }

  public Constraints constraints() {
    return constraints;
  }

  public OptionalDouble maxWeight() {
    return all(MaxWeight.class).mapToDouble(MaxWeight::most).findFirst();
  }

  public OptionalDouble maxInflow() {
    return all(MaxInflow.class).mapToDouble(MaxInflow::most).findFirst();
  }

  public boolean symmetric() {
    return symmetric;
  }

  public boolean equitable() {
    return all(Equitable.class).findAny().isPresent();
  }

  /** Returns whether all absent links have one range, but for those that are forbidden by name. */
  public boolean absentLinksAlike() {
    return meanings().noneMatch(Restriction::tellsAbsentLinksApart);
  }

  /** Returns the rules that neither {@link #constraints} nor {@link #maxWeight} shows. */
  public List<Restriction> newer() {
    return meanings()
        .filter(rule -> !FEATURES.containsValue(rule.setting()) && !(rule instanceof MaxWeight))
        .toList();
  }

  /** Returns whether a rule ties links together in a way that the lower bounds ignore. */
  public boolean tie() {
    return meanings().anyMatch(rule -> rule.effect() == Restriction.Effect.TIES);
  }

  public Set<Feature> features(InternalLinks internal) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    if (internal == InternalLinks.KEEP) {
      features.add(Feature.KEEP_INTERNAL);
    }
    FEATURES.forEach(
        (feature, setting) -> {
          if (meanings().anyMatch(rule -> rule.setting().equals(setting))) {
            features.add(feature);
          }
        });
    return Collections.unmodifiableSet(features);
  }

  public boolean mayRaise(Network network, int node, int successor) {
    for (Restriction rule : meanings) {
      if (barsRaising(rule, network, node, successor)) {
        return false;
      }
    }
    return true;
  }

  public boolean mayLower(Network network, int node, int successor) {
    for (Restriction rule : meanings) {
      if (barsLowering(rule, network, node, successor)) {
        return false;
      }
    }
    return true;
  }

  /** Where edits are made both ways, what holds a link holds its mirror image too. */
  public boolean barsRaising(Restriction rule, Network network, int one, int other) {
    return !rule.mayRaise(network, one, other)
        || (symmetric && !rule.mayRaise(network, other, one));
  }

  public boolean barsLowering(Restriction rule, Network network, int one, int other) {
    return !rule.mayLower(network, one, other)
        || (symmetric && !rule.mayLower(network, other, one));
  }

  public double floor(double weight) {
    double most = 0;
    for (Restriction rule : meanings) {
      most = Math.max(most, rule.floor(weight));
    }
    return most;
  }

  public double ceiling(double weight) {
    double least = Double.POSITIVE_INFINITY;
    for (Restriction rule : meanings) {
      least = Math.min(least, rule.ceiling(weight));
    }
    return least;
  }

  public double newLinkCeiling() {
    double least = Double.POSITIVE_INFINITY;
    for (Restriction rule : meanings) {
      least = Math.min(least, rule.newLinkCeiling());
    }
    return least;
  }

  private <T> Stream<T> all(Class<T> kind) {
    return meanings().filter(kind::isInstance).map(kind::cast);
  }
}
