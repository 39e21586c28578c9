/** Choosing an oscillator, and the command {@code threshold}. */
@NullMarked
package io.entrain.internal.cli.model;

import org.jspecify.annotations.NullMarked;
