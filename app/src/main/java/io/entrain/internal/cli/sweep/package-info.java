/** The command {@code sweep}. */
@NullMarked
package io.entrain.internal.cli.sweep;

import org.jspecify.annotations.NullMarked;
