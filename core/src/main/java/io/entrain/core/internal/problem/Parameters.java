package io.entrain.core.internal.problem;

import io.entrain.core.InputException;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** Reads and checks the parameters of rules. */
final class Parameters {
  private Parameters() {}

  static Restriction none(Object value, Restriction rule) {
    require(value instanceof Boolean, "true or false");
    return rule;
  }

  static double number(Object value) {
    require(value instanceof Number, "a number");
    return ((Number) value).doubleValue();
  }

  static double amount(Object value) {
    double number = number(value);
    require(
        number >= 0 && Double.isFinite(number),
        "a finite number, 0 or more, not " + Text.number(number));
    return number;
  }

  static int count(Object value) {
    double number = number(value);
    require(number == (int) number, "a whole number");
    require(number >= 0, "0 or more, not " + Text.exact(number));
    return (int) number;
  }

  /** Returns the links in natural order. */
  static Set<Link> links(Object value) {
    require(
        value instanceof Collection<?> all && all.stream().allMatch(Link.class::isInstance),
        "a list of links");
    Set<Link> sorted = new LinkedHashSet<>();
    ((Collection<?>) value).stream().map(Link.class::cast).sorted().forEachOrdered(sorted::add);
    return Collections.unmodifiableSet(sorted);
  }

  static void requireKnown(Network network, Set<Link> links) {
    for (Link link : links) {
      network.node(link.source());
      network.node(link.target());
    }
  }

  static void requireCountable(Setting rule, Goal goal) {
    if (goal.beyondPaper().isPresent()) {
      throw new InputException(
          Message.of(
              "%s counts links, which cannot be combined with %s; leave one of them out, or limit the edits with %s and %s",
              rule, goal.beyondPaper().get(), Setting.PROTECT, Setting.FORBID));
    }
  }

  private static void require(boolean condition, String expected) {
    if (!condition) {
      throw new IllegalArgumentException("must be " + expected);
    }
  }
}
