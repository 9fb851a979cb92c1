/** Training models and compiling them. */
@NullMarked
package io.wildling.train;

import org.jspecify.annotations.NullMarked;
