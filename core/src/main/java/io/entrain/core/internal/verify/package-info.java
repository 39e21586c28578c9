/** The verifier's checks. Not part of the API, and no solver may use them. */
@NullMarked
package io.entrain.core.internal.verify;

import org.jspecify.annotations.NullMarked;
