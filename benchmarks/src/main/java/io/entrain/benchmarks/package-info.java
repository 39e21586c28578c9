/** JMH benchmarks, which benchmarks/run starts beside the peers in other languages. */
@NullMarked
package io.entrain.benchmarks;

import org.jspecify.annotations.NullMarked;
