/** A CSV model to tables within a budget, and fitting the confidence. */
@NullMarked
package io.wildling.internal.compile;

import org.jspecify.annotations.NullMarked;
