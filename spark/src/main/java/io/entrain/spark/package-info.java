/** Sweeps on Apache Spark. */
@NullMarked
package io.entrain.spark;

import org.jspecify.annotations.NullMarked;
