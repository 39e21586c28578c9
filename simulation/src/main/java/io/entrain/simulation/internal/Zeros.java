package io.entrain.simulation.internal;

import io.entrain.simulation.MasterStability.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds where a measured function changes sign. */
final class Zeros {
  private static final int FINER_POINTS = 16;

  private Zeros() {}

  /**
   * Returns one zero for each change of sign among ascending points.
   *
   * @param measure gives the function at more q, all at once; it may leave some out
   */
  static List<Double> of(List<Point> points, Function<double[], List<Point>> measure) {
    List<List<Point>> brackets = brackets(points);
    List<Point> finer = measure.apply(brackets.stream().flatMapToDouble(Zeros::between).toArray());
    return brackets.stream().map(ends -> zero(ends, finer)).toList();
  }

  /** Returns evenly spaced numbers, both ends among them. */
  static double[] evenly(double from, double to, int intervals) {
    double[] grid = new double[intervals + 1];
    Arrays.setAll(grid, i -> i == intervals ? to : from + (to - from) * i / intervals);
    return grid;
  }

  // A value that cannot be told from 0, as a limit cycle's at q = 0, starts or ends no bracket.
  private static List<List<Point>> brackets(List<Point> points) {
    List<Point> signed =
        points.stream()
            .filter(point -> Math.abs(point.exponent()) > 3 * point.standardError())
            .toList();
    return IntStream.range(1, signed.size())
        .mapToObj(i -> signed.subList(i - 1, i + 1))
        .filter(ends -> differInSign(ends.get(0), ends.get(1)))
        .toList();
  }

  private static DoubleStream between(List<Point> ends) {
    return Arrays.stream(
        evenly(ends.get(0).q(), ends.get(1).q(), FINER_POINTS + 1), 1, FINER_POINTS + 1);
  }

  private static double zero(List<Point> ends, List<Point> finer) {
    List<Point> inside = new ArrayList<>(ends);
    inside.addAll(
        1,
        finer.stream()
            .filter(point -> point.q() > ends.get(0).q() && point.q() < ends.get(1).q())
            .toList());
    int i = 1;
    while (!differInSign(inside.get(i - 1), inside.get(i))) {
      i++;
    }
    Point a = inside.get(i - 1);
    Point b = inside.get(i);
    return a.q() + (b.q() - a.q()) * a.exponent() / (a.exponent() - b.exponent());
  }

  private static boolean differInSign(Point a, Point b) {
    return (a.exponent() > 0) != (b.exponent() > 0);
  }
}
