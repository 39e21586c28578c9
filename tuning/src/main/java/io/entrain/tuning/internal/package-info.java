/** Finds plans by simulation. Nothing here is promised to stay. */
@NullMarked
package io.entrain.tuning.internal;

import org.jspecify.annotations.NullMarked;
