package io.entrain.core;

import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.problem.Restriction;
import io.entrain.core.internal.problem.Restrictions;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A limit on the edits of a plan. A problem has a list of rules, one of each name at most, and a
 * solver says by name which it takes.
 */
public final class Rule {
  private final Restriction meaning;
  private final Object value;

  private Rule(Restriction meaning, Object value) {
    this.meaning = meaning;
    this.value = value;
  }

  /**
   * Returns a rule by its {@link #name} and {@link #value}. With false, or with no links, it
   * demands nothing, and takes the rule of that name off a list.
   *
   * @throws InputException if there is no such rule, or the value does not suit it
   */
  public static Rule of(String name, Object value) {
    Restriction meaning = Restrictions.of(name, value);
    return new Rule(meaning, value instanceof Boolean ? value : meaning.value());
  }

  /** These links may not be removed or lowered. */
  public static Rule protect(Collection<Link> links) {
    return of("protect", links);
  }

  /** These links may not be added or raised. */
  public static Rule forbid(Collection<Link> links) {
    return of("forbid", links);
  }

  /** No link is removed or lowered. */
  public static Rule addOnly() {
    return of("add-only", true);
  }

  /** No link is added or raised. */
  public static Rule removeOnly() {
    return of("remove-only", true);
  }

  /** No link is created. With weights, those that exist may still be raised. */
  public static Rule existingOnly() {
    return of("existing-only", true);
  }

  /** A cluster has at most so many successors. It excludes weights and balance. */
  public static Rule maxSuccessors(int most) {
    return of("max-successors", most);
  }

  /** Each node gets at most so many edits. It excludes weights and balance. */
  public static Rule maxEditsPerNode(int most) {
    return of("max-edits-per-node", most);
  }

  /** No weight is raised above a limit. It needs weights. */
  public static Rule maxWeight(double most) {
    return of("max-weight", most);
  }

  /**
   * A weight stays within a fraction of itself, such as 0.5; so no link is created. It needs
   * weights.
   */
  public static Rule maxChange(double fraction) {
    return of("max-change", fraction);
  }

  /** Nothing is added or raised between nodes further apart than this. It needs positions. */
  public static Rule range(double most) {
    return of("range", most);
  }

  /** A cluster's node receives at most this total from outside its cluster. */
  public static Rule maxInflow(double most) {
    return of("max-inflow", most);
  }

  /**
   * Every edit is made both ways, and costs both. The network must be symmetric, and several
   * clusters must be balanced.
   */
  public static Rule symmetric() {
    return of("symmetric", true);
  }

  /** The nodes of a balanced cluster receive the same total from their own cluster too. */
  public static Rule equitable() {
    return of("equitable", true);
  }

  /** Returns the name, which is the command's option without its dashes. */
  public String name() {
    return meaning.setting().option();
  }

  /** Returns the parameter: a Boolean, an Integer, a Double, or a Set of links in natural order. */
  public Object value() {
    return value;
  }

  /** Returns what the rule demands, in plain words. */
  public String description() {
    return meaning.description();
  }

  Setting setting() {
    return meaning.setting();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rule that && name().equals(that.name()) && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name(), value);
  }

  @Override
  public String toString() {
    return name() + " " + value;
  }
}
