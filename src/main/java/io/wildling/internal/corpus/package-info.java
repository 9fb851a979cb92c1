/** Other people's file formats, for training and test sets. */
@NullMarked
package io.wildling.internal.corpus;

import org.jspecify.annotations.NullMarked;
