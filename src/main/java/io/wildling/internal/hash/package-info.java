/** Jenkins hash, the minimal perfect hash, and the guards against unknown keys. */
@NullMarked
package io.wildling.internal.hash;

import org.jspecify.annotations.NullMarked;
