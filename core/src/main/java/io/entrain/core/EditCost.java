package io.entrain.core;

import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import java.util.Optional;

/**
 * What it costs to change the weight of a link. A problem has a list of such costs, and pays their
 * sum. Nodes are given by number, in the direction of the user's file. {@link #linear} gives the
 * case which every solver takes; a solver says which others it takes.
 */
public interface EditCost {
  /**
   * Returns the price of a change between two different weights, where 0 means no link. It is
   * finite, not negative and the same each time it is asked for.
   */
  double price(int source, int target, double before, double after);

  /**
   * Returns whether each link's price is convex in the weight afterwards. A solver may rely on
   * this. The verifier cannot prove it from prices, so it calls the optimality of a weighted plan
   * proved only under the costs that this interface's own methods make.
   */
  boolean convex();

  /** Returns a word or two by which a message can call this cost, such as "quadratic". */
  String kind();

  /** Returns the prices for each unit of weight, if they are all there is to this cost. */
  default Optional<LinkCosts> perUnit() {
    return Optional.empty();
  }

  /**
   * Returns the cost that is a link's price times a power of its change. It is convex from the
   * exponent 1 up.
   *
   * @throws InputException unless the exponent is from 0.1 to 10
   */
  static EditCost power(LinkCosts prices, double exponent) {
    return exponent == 1 ? linear(prices) : new Power(prices, exponent);
  }

  /** Returns a charge for each link that is edited, by however much. */
  static EditCost linkCharge(double amount) {
    return new LinkCharge(amount);
  }

  /** Returns a charge for each node that listens by an edited link, however many there are. */
  static EditCost nodeCharge(double amount) {
    return new NodeCharge(amount);
  }

  /** Returns the cost that grows in proportion to the change. */
  static EditCost linear(LinkCosts prices) {
    return new EditCost() {
      @Override
      public double price(int source, int target, double before, double after) {
        return after > before
            ? prices.add(source, target) * (after - before)
            : prices.remove(source, target) * (before - after);
      }

      @Override
      public boolean convex() {
        return true;
      }

      @Override
      public String kind() {
        return "linear";
      }

      @Override
      public Optional<LinkCosts> perUnit() {
        return Optional.of(prices);
      }
    };
  }

  private static void requireCharge(double amount, Setting setting) {
    if (!(amount >= 0 && amount <= 1e100)) {
      throw new InputException(
          Message.of(
              "%s must be from 0 to 1e100, not %s",
              setting.called("a charge"), Text.number(amount)));
    }
  }

  /** The cost of {@link #power}, by which a solver can know it. */
  record Power(LinkCosts prices, double exponent) implements EditCost {
    /** Checks the exponent. */
    public Power {
      if (!(exponent >= 0.1 && exponent <= 10)) {
        throw new InputException(
            Message.of(
                "%s must be from 0.1 to 10, not %s",
                Setting.COST_POWER.called("the exponent of a cost"), Text.number(exponent)));
      }
    }

    @Override
    public double price(int source, int target, double before, double after) {
      return (after > before ? prices.add(source, target) : prices.remove(source, target))
          * StrictMath.pow(Math.abs(after - before), exponent);
    }

    @Override
    public boolean convex() {
      return exponent >= 1;
    }

    @Override
    public String kind() {
      return "power " + Text.exact(exponent);
    }
  }

  /** The cost of {@link #linkCharge}, by which a solver can know it. */
  record LinkCharge(double amount) implements EditCost {
    /** Checks the amount. */
    public LinkCharge {
      requireCharge(amount, Setting.LINK_CHARGE);
    }

    @Override
    public double price(int source, int target, double before, double after) {
      return amount;
    }

    @Override
    public boolean convex() {
      return false;
    }

    @Override
    public String kind() {
      return "link charge";
    }
  }

  /** The cost of {@link #nodeCharge}. It belongs to no link, so each link's price is 0. */
  record NodeCharge(double amount) implements EditCost {
    /** Checks the amount. */
    public NodeCharge {
      requireCharge(amount, Setting.NODE_CHARGE);
    }

    @Override
    public double price(int source, int target, double before, double after) {
      return 0;
    }

    @Override
    public boolean convex() {
      return false;
    }

    @Override
    public String kind() {
      return "node charge";
    }
  }
}
