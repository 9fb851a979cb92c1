/**
 * Scores the words of one sentence in every language of their script.
 *
 * <p>It is naive Bayes over the distinct words, which a {@link io.wildling.internal.score.Bag}
 * holds. A word that the model lists brings its postings: its frequency in each language that lists
 * it. Any other word is spelled, letter by letter, by each language's trigram model. No word can
 * cost a language more than a floor, since it may be a name or a loan; so only the languages above
 * the floor need a visit. {@link io.wildling.internal.score.SentenceScorer} has the formula, and
 * {@link io.wildling.internal.score.SentenceScores} is its result.
 *
 * <p>A listed word costs a look-up and a step for each posting. A spelled word costs a step for
 * each letter and language, which is several times as much. All sums are integers in 64ths of a
 * nat, so they are the same on every machine. {@code PlainScores}, in the tests, is the plain, slow
 * version.
 */
@NullMarked
package io.wildling.internal.score;

import org.jspecify.annotations.NullMarked;
