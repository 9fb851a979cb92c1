/**
 * Turns characters into words, for training and detection alike.
 *
 * <p>The {@link io.wildling.internal.text.Tokenizer} takes a text one chunk at a time ({@code
 * TextWindow}), so any length needs the same memory. It folds each character by a table ({@code
 * CharTable}) and writes the chunk's {@link io.wildling.internal.text.Words} into buffers that it
 * reuses. Plain letters and separators stay in one tight loop. Only a sign such as {@code @} or
 * {@code <} leaves it, to ask whether a URL ({@code Noise}) or a tag ({@code Markup}) stands there.
 * {@link io.wildling.internal.text.Sentences} then groups the words.
 *
 * <p>A chunk that may be damaged can be read again. {@code Symptoms} says which {@link
 * io.wildling.internal.text.Repair}s could help, and each rewrites a copy of the chunk in place.
 * Nothing changes the text's length, so every offset is the caller's.
 *
 * <p>Stored models hold the tokenizer's words. A change to the words of sound text therefore needs
 * a new version of the tokenizer, while a new repair does not.
 */
@NullMarked
package io.wildling.internal.text;

import org.jspecify.annotations.NullMarked;
