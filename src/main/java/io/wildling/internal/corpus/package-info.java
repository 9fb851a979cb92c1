/**
 * Reads labelled text in other people's layouts, for training and for test sets.
 *
 * <p>{@link io.wildling.internal.corpus.Corpus} walks folders and archives, and finds what each
 * file is. A class for each format then streams the file's texts or word counts, each with its
 * label, into a {@link io.wildling.internal.corpus.Sink}. What a file leaves unsaid, such as its
 * header row, its text column or its legacy encoding, is worked out here too; where that is in
 * doubt, reading stops with an error that names the option to set.
 */
@NullMarked
package io.wildling.internal.corpus;

import org.jspecify.annotations.NullMarked;
