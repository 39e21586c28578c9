/** The command {@code run}. */
@NullMarked
package io.entrain.internal.cli.run;

import org.jspecify.annotations.NullMarked;
