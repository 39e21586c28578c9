package io.entrain.core;

/** Something that a problem can ask for beyond the paper's, and that a solver may support. */
public enum Feature {
  /** The cluster's internal links stay. */
  KEEP_INTERNAL("--internal keep"),
  /** Some links may not be removed. */
  PROTECTED_LINKS("--protect"),
  /** Some links may not be added. */
  FORBIDDEN_LINKS("--forbid"),
  /** No link may be removed. */
  ADD_ONLY("--add-only"),
  /** No link may be added. */
  REMOVE_ONLY("--remove-only"),
  /** The number of successors has a ceiling. */
  MAX_SUCCESSORS("--max-successors"),
  /** Each cluster node has a budget of edits. */
  MAX_EDITS_PER_NODE("--max-edits-per-node");

  private final String flag;

  Feature(String flag) {
    this.flag = flag;
  }

  /** Returns the command-line option that asks for this. */
  public String flag() {
    return flag;
  }
}
