package io.entrain.simulation.internal.kernel;

import java.util.ArrayList;
import java.util.List;

/**
 * Steps up to four runs on one network at once, each in a lane of the processor's vectors. It
 * borrows their states for a few steps and gives back the bits that they would have reached alone.
 */
public final class Lockstep implements Stepper {
  public static final int LANES = VectorApi.LANES;

  private final Integrator wide;
  private final List<Integrator> borrowed = new ArrayList<>(LANES);

  /** Needs {@link #available()}. */
  public Lockstep(Equations equations, Layout layout, double sigma) {
    wide = new Integrator(equations, layout, sigma, 1, LANES);
  }

  /** Returns whether this JVM and processor can do it. Asking loads the Vector API. */
  public static boolean available() {
    return LaneSums.available();
  }

  /** Takes a run's state into the next free lane. */
  public void borrow(Integrator run) {
    wide.copyLane(borrowed.size(), run, 0);
    borrowed.add(run);
  }

  /** Gives each run its new state, and frees the lanes. */
  public void giveBack() {
    for (int lane = 0; lane < borrowed.size(); lane++) {
      borrowed.get(lane).copyLane(0, wide, lane);
    }
    borrowed.clear();
  }

  @Override
  public void step(double time, double dt) {
    for (int stage = 0; stage < Integrator.STAGES; stage++) {
      for (int lane = 0; lane < borrowed.size(); lane++) {
        borrowed.get(lane).moveTangents(wide, lane, stage, time, dt);
      }
      wide.stage(stage, time, dt);
    }
  }
}
