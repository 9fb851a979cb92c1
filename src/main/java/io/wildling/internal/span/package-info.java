/**
 * Finds where a text changes language.
 *
 * <p>Each word is scored alone, by the same formula as a sentence. The {@link
 * io.wildling.internal.span.Segmenter} then finds the best path through those scores (Viterbi),
 * where every change of language has a price. A high price gives spans of sentences, and a low one
 * spans of a word or two. It takes a step for each word and candidate. Only the cuts are kept: the
 * caller detects each span's language anew, with a confidence.
 */
@NullMarked
package io.wildling.internal.span;

import org.jspecify.annotations.NullMarked;
