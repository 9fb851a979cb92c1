/**
 * Language tags, and which of a model's languages a tag selects.
 *
 * <p>People name a language by a BCP 47 tag, an ISO 639-3 code or an English name, with or without
 * a script or a region. {@link io.wildling.internal.tag.Subtags} brings a tag into one form, and
 * {@link io.wildling.internal.tag.TagMatcher} finds the languages that it covers. What is known of
 * codes, aliases and macrolanguages is data, in {@code subtags.txt}.
 */
@NullMarked
package io.wildling.internal.tag;

import org.jspecify.annotations.NullMarked;
