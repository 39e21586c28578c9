package io.entrain.simulation.internal.kernel;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The random numbers of one run. Each stream depends on the seed, the run, its purpose and the
 * node's number in the whole network, and so on neither the links nor the scope nor the threads.
 */
record Draws(long seed, int run) {
  /** Returns the generator for one purpose at one node. */
  SplitMix64 stream(String purpose, int node) {
    long key = mix(mix(seed) + run);
    for (int i = 0; i < purpose.length(); i++) {
      key = mix(key + purpose.charAt(i));
    }
    return new SplitMix64(mix(key + node));
  }

  /** Returns a node's standard normal draw for the spread of a parameter. */
  double spread(String parameter, int node) {
    return ZigguratSampler.NormalizedGaussian.of(stream("=".concat(parameter), node)).sample();
  }

  private static long mix(long value) {
    return new SplitMix64(value).next();
  }
}
