/**
 * Tells a chunk's prose from what surrounds it, so that only the prose votes.
 *
 * <p>{@link io.wildling.internal.prose.Prose} works in two steps. It first takes out what its form
 * gives away: delimited blocks of code and formulas ({@code Blocks}), the fields of subtitle files
 * ({@code Subtitles}), kaomoji ({@code Faces}) and a phrase that is said over and over ({@code
 * Filler}). It then looks for code that nothing delimits ({@code LooseCode}), by weighing each
 * word's signs, its line and its frequency in code. A text of hashtags alone is cut into words
 * instead ({@code Hashtags}).
 *
 * <p>Most text has none of this, and must not pay for it. One look at what stands between the words
 * ({@code Signs}) says which steps are worth taking. Nothing allocates.
 */
@NullMarked
package io.wildling.internal.prose;

import org.jspecify.annotations.NullMarked;
