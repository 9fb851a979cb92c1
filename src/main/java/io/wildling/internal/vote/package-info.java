/**
 * Adds the verdicts on a text's sentences up to one answer.
 *
 * <p>Every sentence votes, and its vote is its size in letters. So the language with the most text
 * wins, in whatever order the sentences come. {@link io.wildling.internal.vote.ScriptShares} first
 * divides the vote of a sentence that has several scripts. The {@code Voter} then shares each part
 * among the languages of its beam, by their probabilities, and a {@code Tally} keeps the sums with
 * the trust in them. Garbage, and a script without candidates, vote for no language. A text of one
 * sentence takes a short cut to the same outcome.
 *
 * <p>A chunk's votes ({@link io.wildling.internal.vote.ChunkVotes}) join the text's ({@link
 * io.wildling.internal.vote.TextVotes}) once its best reading is known. The {@link
 * io.wildling.internal.vote.Outcome} names the winner and its confidence, and {@link
 * io.wildling.internal.vote.Probabilities} extends that to every candidate. The memory is fixed,
 * however long the text is.
 */
@NullMarked
package io.wildling.internal.vote;

import org.jspecify.annotations.NullMarked;
