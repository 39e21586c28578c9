/** Lower bounds on the cost of a plan. Not part of the API, and no solver may use them. */
@NullMarked
package io.entrain.core.internal.plan.bound;

import org.jspecify.annotations.NullMarked;
