/** Metrics of a model on test sets, and sweeps over budgets. */
@NullMarked
package io.wildling.internal.eval;

import org.jspecify.annotations.NullMarked;
