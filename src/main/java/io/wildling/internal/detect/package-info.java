/** The way from a text to its answer. */
@NullMarked
package io.wildling.internal.detect;

import org.jspecify.annotations.NullMarked;
