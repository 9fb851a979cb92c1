/** Spreads a stream of items over threads, in order and in fixed memory. */
@NullMarked
package io.wildling.internal.parallel;

import org.jspecify.annotations.NullMarked;
