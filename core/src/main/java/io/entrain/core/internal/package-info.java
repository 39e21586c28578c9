/** Helpers that Entrain's modules share. Not part of the API. */
@NullMarked
package io.entrain.core.internal;

import org.jspecify.annotations.NullMarked;
