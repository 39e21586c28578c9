/** Pages and figures of results. {@link io.entrain.report.Reports} writes them all. */
@NullMarked
package io.entrain.report;

import org.jspecify.annotations.NullMarked;
