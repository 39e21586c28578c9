/** A plug-in for Entrain with one cost model. */
@NullMarked
package org.example.hops;

import org.jspecify.annotations.NullMarked;
