/**
 * Which languages may be answered, and where each one starts before any text is seen.
 *
 * <p>{@link io.wildling.internal.candidates.Options} is what a caller asked for. It meets a model
 * in {@link io.wildling.internal.candidates.Candidates}, which has one {@link
 * io.wildling.internal.candidates.CandidateSet} for each script. A candidate starts at its log
 * prior plus the logarithm of the caller's weight. Every other language of the model still
 * competes, from behind, so that Dutch text is not excellent German to a detector that may answer
 * only German.
 *
 * <p>A language has two numbers: its <i>place</i> in the model's list, and its <i>index</i> among
 * the languages of one script. Scores are by index, and votes are by place.
 */
@NullMarked
package io.wildling.internal.candidates;

import org.jspecify.annotations.NullMarked;
