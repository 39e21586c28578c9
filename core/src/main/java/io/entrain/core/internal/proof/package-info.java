/** Checks of stability claims that trust no search and use only the JDK. Not part of the API. */
@NullMarked
package io.entrain.core.internal.proof;

import org.jspecify.annotations.NullMarked;
