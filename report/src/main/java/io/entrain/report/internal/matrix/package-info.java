/** Figures with a row and a column for each node or cluster. */
@NullMarked
package io.entrain.report.internal.matrix;

import org.jspecify.annotations.NullMarked;
