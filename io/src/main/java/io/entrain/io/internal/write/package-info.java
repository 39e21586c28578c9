/** The formats in which a network is written. */
@NullMarked
package io.entrain.io.internal.write;

import org.jspecify.annotations.NullMarked;
