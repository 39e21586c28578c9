/** The built-in cost models. Not part of the API. */
@NullMarked
package io.entrain.internal.cost;

import org.jspecify.annotations.NullMarked;
