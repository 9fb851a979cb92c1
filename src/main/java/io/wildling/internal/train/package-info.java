/**
 * Turns a corpus into the word and trigram counts of each language.
 *
 * <p>A {@code TrainingRun} reads the files in batches, and the {@code RowRouter} says which tag
 * each row trains. That tag's {@code LanguageTrainer} counts words for each source and holds a few
 * lines out. At the end it mixes the sources, keeps the most frequent words, and counts the
 * trigrams of all distinct words. A {@code Base} may then mix the result into an older model's.
 */
@NullMarked
package io.wildling.internal.train;

import org.jspecify.annotations.NullMarked;
