package io.entrain.lmi.internal;

import org.ejml.data.DMatrixRMaj;

/**
 * A real state with its Jacobian.
 *
 * @param point the variables, and last the time
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record State(double[] point, DMatrixRMaj jacobian) {}
