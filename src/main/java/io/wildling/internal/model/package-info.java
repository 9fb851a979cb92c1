/**
 * A compiled model in memory, and its file.
 *
 * <p>A {@link io.wildling.internal.model.Model} has a {@link
 * io.wildling.internal.model.ScriptModel} for each script, since a word is only ever compared with
 * the languages of its own. That has two {@link io.wildling.internal.model.Lexicon}s, of words and
 * of grams. A lexicon maps a key to its <i>postings</i>: a weight for each language that has the
 * key. Keys are looked up a batch at a time in a {@link io.wildling.internal.model.Probe}, and a
 * {@link io.wildling.internal.model.PostingCursor} walks the result. A gram that many of its
 * script's languages have is a dense row instead, which the {@link
 * io.wildling.internal.model.Speller} sums eight languages at a time.
 *
 * <p>Everything is a primitive array, so loading is little more than copying, and nothing changes
 * afterwards. {@link io.wildling.internal.model.ModelWriter} has the layout of the file.
 */
@NullMarked
package io.wildling.internal.model;

import org.jspecify.annotations.NullMarked;
