/** The HTML reports and their figures. {@link io.entrain.internal.report.Reports} is the way in. */
@NullMarked
package io.entrain.internal.report;

import org.jspecify.annotations.NullMarked;
