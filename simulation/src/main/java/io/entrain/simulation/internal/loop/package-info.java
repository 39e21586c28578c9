/**
 * Expression trees compiled to loops over columns of numbers, in a form that HotSpot vectorizes.
 */
@NullMarked
package io.entrain.simulation.internal.loop;

import org.jspecify.annotations.NullMarked;
