package io.entrain.solver.milp.internal.separable;

import io.entrain.solver.milp.internal.program.Deadline;
import io.entrain.solver.milp.internal.program.Ending;
import io.entrain.solver.milp.internal.program.Partition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Asks for real values at the least cost, under linear rows. The cost is the sum of a convex cost
 * for each variable, and of charges. Variables that nothing ties are solved apart, until the first
 * cut.
 */
public final class SeparableProgram implements AutoCloseable {
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Piece(int[] variables, ChargeSearch search) {}

  private final List<KnownCurve> curves;
  private final List<LinearRow> rows;
  private final List<MoveCharge> charges;
  private final double fixedCost;
  private List<Piece> pieces;
  private boolean cut;

  /** Each charge's values must be corners of their variables' curves. */
  public SeparableProgram(
      List<KnownCurve> curves, List<LinearRow> rows, List<MoveCharge> charges, double fixedCost) {
    this.curves = curves;
    this.rows = new ArrayList<>(rows);
    this.charges = charges;
    this.fixedCost = fixedCost;
    Partition partition =
        new Partition(
            curves.size(),
            Stream.concat(
                rows.stream().map(LinearRow::variables),
                charges.stream().map(MoveCharge::variables)));
    List<List<LinearRow>> rowsOf = partition.sort(rows, LinearRow::variables);
    List<List<MoveCharge>> chargesOf = partition.sort(charges, MoveCharge::variables);
    this.pieces =
        IntStream.range(0, partition.count())
            .mapToObj(
                part ->
                    piece(
                        partition.members(part),
                        rowsOf.get(part).stream()
                            .map(row -> row.renumbered(partition.places()))
                            .toList(),
                        chargesOf.get(part).stream()
                            .map(charge -> charge.renumbered(partition.places()))
                            .toList()))
            .toList();
  }

  /** Requires a sum to reach the least, plus the excess of each solve. */
  public void cut(int[] variables, double[] factors, double least) {
    rows.add(new LinearRow(variables, factors, least, Double.POSITIVE_INFINITY, true));
    if (!cut) {
      cut = true;
      close();
      pieces = List.of(piece(IntStream.range(0, curves.size()).toArray(), rows, charges));
    }
  }

  private Piece piece(int[] variables, List<LinearRow> ownRows, List<MoveCharge> ownCharges) {
    List<KnownCurve> own = Arrays.stream(variables).mapToObj(curves::get).toList();
    return new Piece(variables, new ChargeSearch(ChargedProgram.of(own, ownRows, ownCharges)));
  }

  /** It ends as solved if it has values that meet the rows, however far from the bound they are. */
  public Ending solve(Effort effort, Deadline deadline) {
    for (Piece piece : pieces) {
      Ending ending = piece.search().run(effort, deadline);
      if (!cut) {
        piece.search().close();
      }
      if (ending != Ending.SOLVED) {
        return ending;
      }
    }
    return Ending.SOLVED;
  }

  public double[] values() {
    double[] values = new double[curves.size()];
    for (Piece piece : pieces) {
      for (int i = 0; i < piece.variables().length; i++) {
        values[piece.variables()[i]] = piece.search().values[i];
      }
    }
    return values;
  }

  public double cost() {
    return fixedCost + pieces.stream().mapToDouble(piece -> piece.search().cost).sum();
  }

  /** Returns a cost below which nothing meets the rows. */
  public double lowerBound() {
    return fixedCost + pieces.stream().mapToDouble(piece -> piece.search().lowerBound).sum();
  }

  /** Returns whether more branches would not have helped the last solve. */
  public boolean exhausted() {
    return pieces.stream().allMatch(piece -> piece.search().exhausted);
  }

  /** Returns the multiplier of the only row, which must bound the total of all variables. */
  public double lambda() {
    return pieces.isEmpty() ? 0 : pieces.get(0).search().lambda;
  }

  /**
   * Makes values that nearly meet the rows meet them, apart from the cuts. A value as near to a
   * corner as the resolution is put there first.
   */
  public boolean mend(double[] values, double resolution, Deadline deadline) {
    Arrays.setAll(values, i -> curves.get(i).snapped(values[i], resolution));
    return LastDigits.mend(curves, rows, values, deadline) == Ending.SOLVED;
  }

  @Override
  public void close() {
    pieces.forEach(piece -> piece.search().close());
  }
}
