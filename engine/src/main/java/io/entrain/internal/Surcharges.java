package io.entrain.internal;

import io.entrain.core.EditCost;
import io.entrain.core.InputException;
import io.entrain.core.LinkCosts;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a request adds to its cost model: a power of the change, and charges. A plan records them
 * among its options, so that they are paid again when it is verified.
 */
public record Surcharges(double power, double linkCharge, double nodeCharge) {
  public static final Surcharges NONE = new Surcharges(1, 0, 0);

  public Surcharges {
    // Each cost refuses a wrong number.
    EditCost.power(LinkCosts.unit(), power);
    EditCost.linkCharge(linkCharge);
    EditCost.nodeCharge(nodeCharge);
  }

  /** Returns those that a plan's options record. */
  public static Surcharges of(Map<String, String> options) {
    return new Surcharges(
        Text.parse(options.getOrDefault(Setting.COST_POWER.option(), "1")),
        Text.parse(options.getOrDefault(Setting.LINK_CHARGE.option(), "0")),
        Text.parse(options.getOrDefault(Setting.NODE_CHARGE.option(), "0")));
  }

  /** Returns the options that differ from the defaults. */
  public Map<String, String> options() {
    Map<String, String> options = new TreeMap<>();
    if (power != 1) {
      options.put(Setting.COST_POWER.option(), Text.exact(power));
    }
    if (linkCharge > 0) {
      options.put(Setting.LINK_CHARGE.option(), Text.exact(linkCharge));
    }
    if (nodeCharge > 0) {
      options.put(Setting.NODE_CHARGE.option(), Text.exact(nodeCharge));
    }
    return options;
  }

  /** Returns whether they leave a convex cost convex. */
  public boolean convex() {
    return power >= 1 && linkCharge == 0 && nodeCharge == 0;
  }

  /** Returns what follows the name of the cost model, such as ", plus 2 for each link edited". */
  public String inWords() {
    return (power == 1 ? "" : " on the change to the power " + Text.exact(power))
        + (linkCharge == 0 ? "" : ", plus " + Text.exact(linkCharge) + " for each link edited")
        + (nodeCharge == 0 ? "" : ", plus " + Text.exact(nodeCharge) + " for each node edited");
  }

  /** Returns all costs that are paid. */
  public List<EditCost> on(List<EditCost> costs) {
    List<EditCost> all = new ArrayList<>();
    costs.forEach(cost -> all.add(power == 1 ? cost : raised(cost)));
    if (linkCharge > 0) {
      all.add(EditCost.linkCharge(linkCharge));
    }
    if (nodeCharge > 0) {
      all.add(EditCost.nodeCharge(nodeCharge));
    }
    return all;
  }

  private EditCost raised(EditCost cost) {
    return EditCost.power(
        cost.perUnit()
            .orElseThrow(
                () ->
                    new InputException(
                        Message.of(
                            "%s needs prices for each unit of weight, and the cost '%s' has none; leave it out",
                            Setting.COST_POWER, cost.kind()))),
        power);
  }
}
