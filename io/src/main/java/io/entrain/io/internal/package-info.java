/** The readers and writers that the commands call. */
@NullMarked
package io.entrain.io.internal;

import org.jspecify.annotations.NullMarked;
