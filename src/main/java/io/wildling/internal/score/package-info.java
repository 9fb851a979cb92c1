/** Words to an answer. */
@NullMarked
package io.wildling.internal.score;

import org.jspecify.annotations.NullMarked;
