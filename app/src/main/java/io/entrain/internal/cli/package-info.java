/** The commands: they parse, call the facade and print. The classes are not part of the API. */
@NullMarked
package io.entrain.internal.cli;

import org.jspecify.annotations.NullMarked;
