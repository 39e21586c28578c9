package io.entrain.core.internal.problem;

import io.entrain.core.InputException;
import io.entrain.core.internal.Messages;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import java.util.List;
import java.util.function.Function;

/** The kinds of rule. A rule is stored as its name and its parameter, and made again from those. */
public final class Restrictions {
  private record Kind(Setting setting, Function<Object, Restriction> maker) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind(Setting.PROTECT, value -> new ProtectedLinks(Parameters.links(value))),
          new Kind(Setting.FORBID, value -> new ForbiddenLinks(Parameters.links(value))),
          new Kind(Setting.ADD_ONLY, value -> Parameters.none(value, new AddOnly())),
          new Kind(Setting.REMOVE_ONLY, value -> Parameters.none(value, new RemoveOnly())),
          new Kind(Setting.MAX_SUCCESSORS, value -> new MaxSuccessors(Parameters.count(value))),
          new Kind(
              Setting.MAX_EDITS_PER_NODE, value -> new MaxEditsPerNode(Parameters.count(value))),
          new Kind(Setting.MAX_WEIGHT, value -> new MaxWeight(Parameters.number(value))),
          new Kind(Setting.EXISTING_ONLY, value -> Parameters.none(value, new ExistingOnly())),
          new Kind(Setting.MAX_CHANGE, value -> new MaxChange(Parameters.amount(value))),
          new Kind(Setting.RANGE, value -> new MaxDistance(Parameters.amount(value))),
          new Kind(Setting.MAX_INFLOW, value -> new MaxInflow(Parameters.amount(value))),
          new Kind(Setting.SYMMETRIC, value -> Parameters.none(value, new BothWays())),
          new Kind(Setting.EQUITABLE, value -> Parameters.none(value, new Equitable())));

  /** The names of all kinds, in the order in which rules are listed. */
  public static final List<String> NAMES =
      KINDS.stream().map(kind -> kind.setting().option()).toList();

  private Restrictions() {}

  /** Returns the meaning of a rule, and refuses an unknown name or a wrong parameter. */
  public static Restriction of(String name, Object value) {
    if (!NAMES.contains(name)) {
      throw new InputException(
          "there is no rule '%s'; choose from %s".formatted(name, String.join(", ", NAMES)));
    }
    Kind kind = KINDS.get(NAMES.indexOf(name));
    try {
      return kind.maker().apply(value);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          Message.of("%s %s", kind.setting().called("the rule " + name), Messages.of(e)), e);
    }
  }
}
