/** Reading a network, and the command {@code info}. */
@NullMarked
package io.entrain.internal.cli.network;

import org.jspecify.annotations.NullMarked;
