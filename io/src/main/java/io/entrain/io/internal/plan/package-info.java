/** The plan file. Every stored plan must open in every later release. */
@NullMarked
package io.entrain.io.internal.plan;

import org.jspecify.annotations.NullMarked;
