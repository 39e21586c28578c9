/** Posing a problem, and the commands {@code design} and {@code verify}. */
@NullMarked
package io.entrain.internal.cli.plan;

import org.jspecify.annotations.NullMarked;
