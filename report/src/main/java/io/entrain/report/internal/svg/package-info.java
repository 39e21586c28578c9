/**
 * A small kit for figures in plain SVG. A charting library would not do: JFreeChart and XChart
 * measure text with AWT, which needs system fonts and makes the bytes depend on them; they have no
 * drawing of a network; and their SVG has no groups by which a page could switch or recolour parts.
 */
@NullMarked
package io.entrain.report.internal.svg;

import org.jspecify.annotations.NullMarked;
