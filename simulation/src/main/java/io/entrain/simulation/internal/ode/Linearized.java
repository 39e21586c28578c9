package io.entrain.simulation.internal.ode;

/**
 * An equation whose state ends in a tangent: small differences that follow the linearized motion.
 * They fall into groups, each with a linear equation of its own.
 */
public interface Linearized extends Equation {
  /**
   * Returns where the tangent begins. Before it lies a column of equal length for each variable.
   */
  int nodeLength();

  int groups();

  /** Returns the group of an index in the tangent, or -1 for padding, which stays 0. */
  int groupAt(int index);

  /** Returns a rate of decay that the group's equation leaves out, since it is known exactly. */
  double exactDecay(int group);

  /** Removes from a state or slope the part of its tangent that is not to be measured. */
  void project(double[] vector);

  /** Says that a group was multiplied in the state, so that a delay can do the same to its past. */
  default void scalePast(int group, double factor) {}
}
