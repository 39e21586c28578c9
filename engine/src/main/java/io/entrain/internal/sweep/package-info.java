/**
 * Sweeps. A plan depends on k alone, so all plans are designed first, in one place. What remains
 * are simulations that need no file and no plug-in, and that a {@link
 * io.entrain.internal.sweep.Runner} may spread over threads or machines.
 */
@NullMarked
package io.entrain.internal.sweep;

import org.jspecify.annotations.NullMarked;
