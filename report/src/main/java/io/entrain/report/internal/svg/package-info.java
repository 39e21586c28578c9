/**
 * A small kit for figures in plain SVG. Java's charting libraries measure text with AWT, which
 * needs system fonts and makes the output depend on them.
 */
@NullMarked
package io.entrain.report.internal.svg;

import org.jspecify.annotations.NullMarked;
