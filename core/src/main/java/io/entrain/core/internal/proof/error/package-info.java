/** Proves how close the nodes of a cluster stay under noise and unequal parameters. */
@NullMarked
package io.entrain.core.internal.proof.error;

import org.jspecify.annotations.NullMarked;
