/** Detection: start at {@link io.wildling.LanguageDetector}. */
@NullMarked
package io.wildling;

import org.jspecify.annotations.NullMarked;
