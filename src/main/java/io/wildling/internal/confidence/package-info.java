/**
 * Says how far a sentence's scores can be trusted.
 *
 * <p>Scores only compare the model's languages with each other, so some language wins even for
 * gibberish, or for a language that the model lacks. {@link
 * io.wildling.internal.confidence.Features} therefore measures whether the sentence looks like its
 * best language at all: how many of its words are listed, how common they are, how odd the others'
 * spelling is. A logistic model turns those measures into the <i>trust</i>, a probability. The
 * compiler fits its weights on held-out lines, so every model has its own.
 *
 * <p>The {@link io.wildling.internal.confidence.Judge} drives the scorer, because trust also
 * decides when enough of a sentence has been read. Its {@link
 * io.wildling.internal.confidence.Verdict} is the scores with their trust.
 */
@NullMarked
package io.wildling.internal.confidence;

import org.jspecify.annotations.NullMarked;
