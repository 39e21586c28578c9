/** The pages that compare solvers. */
@NullMarked
package io.entrain.report.internal.compare;

import org.jspecify.annotations.NullMarked;
