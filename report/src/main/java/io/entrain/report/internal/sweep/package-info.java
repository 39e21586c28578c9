/** The page of a sweep. */
@NullMarked
package io.entrain.report.internal.sweep;

import org.jspecify.annotations.NullMarked;
