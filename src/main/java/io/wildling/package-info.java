/**
 * Says which language a text is in.
 *
 * <pre>{@code
 * Detection answer = LanguageDetector.standard().detect("Wo ist der Bahnhof?");
 * String tag = answer.isReliable() ? answer.tag() : "und";
 * }</pre>
 *
 * <p>A {@link io.wildling.LanguageDetector} is immutable, so keep one and share it. Its answer is a
 * {@link io.wildling.Detection}: a {@link io.wildling.Language} and the probability that it is
 * right. A text in several languages can be cut into {@link io.wildling.Span}s.
 */
@NullMarked
package io.wildling;

import org.jspecify.annotations.NullMarked;
