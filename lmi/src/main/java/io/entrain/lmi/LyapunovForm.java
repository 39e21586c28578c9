package io.entrain.lmi;

/** The shape of the matrix P among which a threshold is sought. */
public enum LyapunovForm {
  /** P is diagonal, as in the paper. */
  DIAGONAL,
  /** P is any symmetric matrix; the threshold can be lower, and takes longer to find. */
  FULL
}
