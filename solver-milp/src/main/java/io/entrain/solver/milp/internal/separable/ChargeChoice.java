package io.entrain.solver.milp.internal.separable;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The answers that pay some charges and avoid others. The remaining charges are open.
 *
 * @param estimate a cost below which none of them meets the cuts with their excess
 * @param lowerBound a cost below which none of them lies
 */
record ChargeChoice(BitSet paid, BitSet avoided, double estimate, double lowerBound) {
  static ChargeChoice allOpen() {
    return new ChargeChoice(new BitSet(), new BitSet(), 0, 0);
  }

  boolean open(int charge) {
    return !paid.get(charge) && !avoided.get(charge);
  }

  ChargeChoice bounded(double otherEstimate, double otherBound) {
    return new ChargeChoice(
        paid, avoided, Math.max(estimate, otherEstimate), Math.max(lowerBound, otherBound));
  }

  ChargeChoice paying(int charge) {
    BitSet more = (BitSet) paid.clone();
    more.set(charge);
    return new ChargeChoice(more, avoided, estimate, lowerBound);
  }

  /**
   * Avoiding an open charge holds its variables, and every charge that wants them elsewhere is due.
   */
  ChargeChoice avoiding(int charge, List<MoveCharge> charges) {
    BitSet more = (BitSet) avoided.clone();
    more.set(charge);
    Map<Integer, Double> held = charges.get(charge).held();
    BitSet due = (BitSet) paid.clone();
    for (int other = 0; other < charges.size(); other++) {
      if (charges.get(other).conflicts(held)) {
        due.set(other);
      }
    }
    return new ChargeChoice(due, more, estimate, lowerBound);
  }

  double paidSum(List<MoveCharge> charges) {
    return paid.stream().mapToDouble(charge -> charges.get(charge).price()).sum();
  }

  /** Returns the curves, with those that must stay narrowed to one point. */
  List<KnownCurve> narrowed(List<KnownCurve> curves, List<MoveCharge> charges) {
    List<KnownCurve> narrowed = new ArrayList<>(curves);
    avoided.stream()
        .forEach(
            charge ->
                charges
                    .get(charge)
                    .held()
                    .forEach((i, stay) -> narrowed.set(i, curves.get(i).at(stay))));
    return narrowed;
  }

  /** Returns for each variable the open charges that depend on it alone, by where it would stay. */
  List<Map<Double, Double>> ownCharges(int size, List<MoveCharge> charges) {
    List<Map<Double, Double>> own = new ArrayList<>();
    while (own.size() < size) {
      own.add(new HashMap<>());
    }
    for (int index = 0; index < charges.size(); index++) {
      MoveCharge charge = charges.get(index);
      if (open(index) && charge.variables().length == 1) {
        own.get(charge.variables()[0]).merge(charge.stays()[0], charge.price(), Double::sum);
      }
    }
    return own;
  }
}
