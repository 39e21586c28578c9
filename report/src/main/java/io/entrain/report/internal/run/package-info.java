/** The page of a run. */
@NullMarked
package io.entrain.report.internal.run;

import org.jspecify.annotations.NullMarked;
