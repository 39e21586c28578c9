/** The page of a master stability function. */
@NullMarked
package io.entrain.report.internal.msf;

import org.jspecify.annotations.NullMarked;
