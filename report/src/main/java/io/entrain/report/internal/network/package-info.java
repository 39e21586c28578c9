/** The figures of a network and its edits: what to show, where it goes and how it is drawn. */
@NullMarked
package io.entrain.report.internal.network;

import org.jspecify.annotations.NullMarked;
