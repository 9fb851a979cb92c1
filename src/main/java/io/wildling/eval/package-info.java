/** Measuring accuracy, alone or against size. */
@NullMarked
package io.wildling.eval;

import org.jspecify.annotations.NullMarked;
