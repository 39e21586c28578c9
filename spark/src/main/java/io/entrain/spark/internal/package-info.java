/** A sweep's simulations as Spark tasks. */
@NullMarked
package io.entrain.spark.internal;

import org.jspecify.annotations.NullMarked;
