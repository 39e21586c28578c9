package io.entrain.core;

import io.entrain.core.internal.Sigma;
import io.entrain.core.internal.Weights;

/**
 * All that decides the motion: xᵢ' = f(xᵢ, t) + σ Σⱼ aᵢⱼ g(xⱼ, xᵢ), where i listens to j, and
 * whatever spoils it. An instance is valid, so nothing that receives one checks it again. Each
 * change returns a new value.
 */
public final class CoupledSystem {
  private final Network network;
  private final boolean weighted;
  private final NodeModel model;
  private final double sigma;
  private final Imperfections imperfections;

  private CoupledSystem(
      Network network,
      boolean weighted,
      NodeModel model,
      double sigma,
      Imperfections imperfections) {
    this.network = network;
    this.weighted = weighted;
    this.model = model;
    this.sigma = Sigma.checked(sigma);
    this.imperfections = imperfections;
    if (weighted) {
      Weights.require(network);
    }
    imperfections.requireKnownTo(model);
    imperfections
        .nodeParameters()
        .values()
        .forEach(byNode -> byNode.keySet().forEach(network::node));
  }

  /**
   * Returns the ideal system, in which every link has weight 1.
   *
   * @throws InputException if σ is not a finite number above 0
   */
  public static CoupledSystem of(Network network, NodeModel model, double sigma) {
    return new CoupledSystem(network, false, model, sigma, Imperfections.NONE);
  }

  /**
   * Returns this system with the network's weights counting in the coupling, or not.
   *
   * @throws InputException if they count and one is negative or not finite
   */
  public CoupledSystem withWeights(boolean count) {
    return new CoupledSystem(network, count, model, sigma, imperfections);
  }

  /**
   * Returns this system with other imperfections.
   *
   * @throws InputException if they name a parameter, variable or node that the system lacks
   */
  public CoupledSystem withImperfections(Imperfections flaws) {
    return new CoupledSystem(network, weighted, model, sigma, flaws);
  }

  /** Returns this system on another network, such as the one that a plan leaves. */
  public CoupledSystem withNetwork(Network other) {
    return new CoupledSystem(other, weighted, model, sigma, imperfections);
  }

  /** Returns this system with another coupling strength. */
  public CoupledSystem withSigma(double strength) {
    return new CoupledSystem(network, weighted, model, strength, imperfections);
  }

  /** Returns who listens to whom. */
  public Network network() {
    return network;
  }

  /** Returns the aᵢⱼ: the network if its weights count, and otherwise its view without them. */
  public Network coupling() {
    return weighted ? network : network.unweighted();
  }

  /** Returns whether aᵢⱼ is the link's weight. If not, it is 1. */
  public boolean weighted() {
    return weighted;
  }

  /** Returns the oscillator at every node. */
  public NodeModel model() {
    return model;
  }

  /** Returns the coupling strength σ. */
  public double sigma() {
    return sigma;
  }

  /** Returns how the system falls short of the ideal. */
  public Imperfections imperfections() {
    return imperfections;
  }
}
