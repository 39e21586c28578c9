/** Turns named links in any order into compressed sparse rows, without an object per link. */
@NullMarked
package io.entrain.core.internal.network;

import org.jspecify.annotations.NullMarked;
