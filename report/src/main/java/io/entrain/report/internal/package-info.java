/** The HTML reports and their figures. {@link io.entrain.report.internal.Reports} is the way in. */
@NullMarked
package io.entrain.report.internal;

import org.jspecify.annotations.NullMarked;
