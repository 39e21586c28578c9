/** The searches for a threshold and for the spectrum of a cluster. Not part of the API. */
@NullMarked
package io.entrain.lmi.internal;

import org.jspecify.annotations.NullMarked;
