/** How to read a network file, and what was understood of it. */
@NullMarked
package io.entrain.io;

import org.jspecify.annotations.NullMarked;
