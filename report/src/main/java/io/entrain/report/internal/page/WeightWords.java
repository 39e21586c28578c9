package io.entrain.report.internal.page;

/**
 * The words and the limits of drawing that depend on whether a plan counts links or weighs them.
 */
public enum WeightWords {
  LINKS,
  WEIGHTS;

  public static WeightWords of(boolean weighted) {
    return weighted ? WEIGHTS : LINKS;
  }

  /** Returns a noun such as "link" or "problem", with the adjective that it needs. */
  public String qualified(String noun) {
    return either(noun, "weighted " + noun);
  }

  /** Returns what is added up over a node's links. */
  public String amount() {
    return either("number of links", "total weight");
  }

  /** Returns what a cluster's nodes share. */
  public String shared() {
    return either("number of successors", "total of shared weights");
  }

  /** Returns the letter of that. */
  public String sharedSymbol() {
    return either("k", "S");
  }

  /** Returns the letter of the least that was asked for. */
  public String leastSymbol() {
    return either("k̄", "S");
  }

  /** Returns what the nodes of a cluster all listen to, and introduces its letter. */
  public String sameSuccessors() {
    return either("the same k successors", "the same successors with the same weights, of total S");
  }

  /** Returns what a cluster is given, for the least amount or its letter. */
  public String atLeast(String least) {
    return either(
        "at least " + least + " shared successors",
        "shared successors with a total weight of at least " + least);
  }

  /** Returns one more of what a cluster's nodes share. */
  public String unit() {
    return either("successor", "unit of weight");
  }

  /** Returns what follows a list of successors with this total. */
  public String totalNote(String total) {
    return either("", ", with a total weight of " + total);
  }

  /** Returns on how many edited links, at most, a drawing writes the weights. */
  public int mostLabelled() {
    return either(0, 16);
  }

  /**
   * Returns past how many links a drawing keeps only the largest changes. Weights change nearly
   * every link of a dense network, and all of them would fill it.
   */
  public int mostUnranked() {
    return either(Integer.MAX_VALUE, 1_000);
  }

  private <T> T either(T counted, T weighed) {
    return this == LINKS ? counted : weighed;
  }
}
