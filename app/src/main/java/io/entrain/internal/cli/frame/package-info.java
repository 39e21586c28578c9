/** What every command is built from: the console, summaries, arguments and help. */
@NullMarked
package io.entrain.internal.cli.frame;

import org.jspecify.annotations.NullMarked;
