/** Files that are not text: MATLAB, NumPy, Excel and The Virtual Brain. */
@NullMarked
package io.entrain.io.internal.binary;

import org.jspecify.annotations.NullMarked;
