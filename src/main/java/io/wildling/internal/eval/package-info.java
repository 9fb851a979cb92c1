/**
 * Measures models on labelled text.
 *
 * <p>{@link io.wildling.internal.eval.Bench} runs one model over one set, and {@link
 * io.wildling.internal.eval.Metrics} counts its answers. The counts for all sets, with the model's
 * sizes, make a {@link io.wildling.internal.eval.Trial}. A {@link io.wildling.internal.eval.Sweep}
 * compiles a model for each budget and each {@link io.wildling.internal.eval.Selection} of
 * languages, and {@link io.wildling.internal.eval.Recommendation} picks one of its trials.
 *
 * <p>A set is read again for each model, so the memory needed does not grow with its size.
 */
@NullMarked
package io.wildling.internal.eval;

import org.jspecify.annotations.NullMarked;
