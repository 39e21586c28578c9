/**
 * JSON as plain maps and lists. Jackson's data binding would add a fifth of a second to start-up.
 */
@NullMarked
package io.entrain.io.internal.json;

import org.jspecify.annotations.NullMarked;
