/** The commands {@code simulate} and {@code msf}, and the options of any simulation. */
@NullMarked
package io.entrain.internal.cli.simulation;

import org.jspecify.annotations.NullMarked;
