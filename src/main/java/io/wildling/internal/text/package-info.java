/** Characters to words: folding, noise and scripts. */
@NullMarked
package io.wildling.internal.text;

import org.jspecify.annotations.NullMarked;
