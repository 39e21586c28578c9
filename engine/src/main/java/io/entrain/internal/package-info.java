/** The wiring behind the facade. Not part of the API. */
@NullMarked
package io.entrain.internal;

import org.jspecify.annotations.NullMarked;
