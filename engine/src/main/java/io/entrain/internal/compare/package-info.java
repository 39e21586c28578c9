/** Solvers checked against each other. Not part of the API. */
@NullMarked
package io.entrain.internal.compare;

import org.jspecify.annotations.NullMarked;
