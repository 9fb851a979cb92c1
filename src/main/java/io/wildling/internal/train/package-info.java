/** A corpus to the word and trigram counts of each language. */
@NullMarked
package io.wildling.internal.train;

import org.jspecify.annotations.NullMarked;
