/** The built-in cost models. Not part of the API. */
@NullMarked
package io.entrain.costs.internal;

import org.jspecify.annotations.NullMarked;
