/** The coupling threshold of a node model, with its certificate. */
@NullMarked
package io.entrain.lmi;

import org.jspecify.annotations.NullMarked;
