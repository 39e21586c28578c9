/** The library's front door: start from {@link io.entrain.Entrain}. */
@NullMarked
package io.entrain;

import org.jspecify.annotations.NullMarked;
