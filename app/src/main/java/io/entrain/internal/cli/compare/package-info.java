/** The command {@code compare}. */
@NullMarked
package io.entrain.internal.cli.compare;

import org.jspecify.annotations.NullMarked;
