package io.entrain.core;

import java.util.Objects;

/** Where the nodes of a network are. Some nodes may have no position. */
public final class Positions {
  /** How coordinates are to be understood. */
  public enum Geometry {
    /** Euclidean x and y. */
    PLANE(2),
    /** Euclidean x, y and z. */
    SPACE(3),
    /** Latitude, then longitude, in degrees. */
    GLOBE(2);

    private final int dimension;

    Geometry(int dimension) {
      this.dimension = dimension;
    }

    /** Returns the number of coordinates of a node. */
    public int dimension() {
      return dimension;
    }
  }

  private static final double MEAN_EARTH_RADIUS_KM = 6371.0088;

  private final Geometry geometry;
  private final double[] coordinates;

  /**
   * Creates positions from the coordinates of node 0, then those of node 1, and so on. A node with
   * a NaN coordinate has no position.
   */
  public Positions(Geometry geometry, double[] coordinates) {
    if (coordinates.length % geometry.dimension != 0) {
      throw new IllegalArgumentException("each node needs " + geometry.dimension + " coordinates");
    }
    this.geometry = geometry;
    this.coordinates = coordinates.clone();
  }

  /** Returns how the coordinates are to be understood. */
  public Geometry geometry() {
    return geometry;
  }

  /** Returns whether the node has a position. */
  public boolean has(int node) {
    for (int axis = 0; axis < geometry.dimension; axis++) {
      if (!Double.isFinite(coordinate(node, axis))) {
        return false;
      }
    }
    return true;
  }

  /** Returns one coordinate of a node, with axes counted from 0. */
  public double coordinate(int node, int axis) {
    return coordinates[node * geometry.dimension + Objects.checkIndex(axis, geometry.dimension)];
  }

  /** Returns the Euclidean distance, or great-circle kilometres; NaN if a position is missing. */
  public double distance(int from, int to) {
    if (geometry == Geometry.GLOBE) {
      return greatCircle(from, to);
    }
    double squares = 0;
    for (int axis = 0; axis < geometry.dimension; axis++) {
      double difference = coordinate(from, axis) - coordinate(to, axis);
      squares += difference * difference;
    }
    return Math.sqrt(squares);
  }

  // The haversine form keeps its accuracy for nearby points.
  private double greatCircle(int from, int to) {
    double fromLatitude = Math.toRadians(coordinate(from, 0));
    double toLatitude = Math.toRadians(coordinate(to, 0));
    double north = Math.sin((toLatitude - fromLatitude) / 2);
    double east = Math.sin(Math.toRadians(coordinate(to, 1) - coordinate(from, 1)) / 2);
    double haversine = north * north + Math.cos(fromLatitude) * Math.cos(toLatitude) * east * east;
    return 2 * MEAN_EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
  }

  int size() {
    return coordinates.length / geometry.dimension;
  }
}
