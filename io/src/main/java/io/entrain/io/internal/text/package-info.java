/** From the bytes of a file, however it was saved, to text and numbers. */
@NullMarked
package io.entrain.io.internal.text;

import org.jspecify.annotations.NullMarked;
