/** The equations of a node model as trees. Not part of the API. */
@NullMarked
package io.entrain.core.internal.expression;

import org.jspecify.annotations.NullMarked;
