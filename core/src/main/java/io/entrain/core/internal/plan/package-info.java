/** Turns solvers' answers into plans. Not part of the API. */
@NullMarked
package io.entrain.core.internal.plan;

import org.jspecify.annotations.NullMarked;
