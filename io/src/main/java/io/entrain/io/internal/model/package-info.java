/** Node models from TOML files, and the built-in ones. Not part of the API. */
@NullMarked
package io.entrain.io.internal.model;

import org.jspecify.annotations.NullMarked;
