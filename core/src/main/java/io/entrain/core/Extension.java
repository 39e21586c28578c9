package io.entrain.core;

/** Something that is chosen by name and that a plug-in can add: a solver, cost model or format. */
public interface Extension {
  /** Returns one line that says what this does, for {@code entrain list}. */
  String description();
}
