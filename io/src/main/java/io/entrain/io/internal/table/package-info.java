/** Delimited text as people and spreadsheets save it: rows, headers and numbers. */
@NullMarked
package io.entrain.io.internal.table;

import org.jspecify.annotations.NullMarked;
