/** Files, encodings and tables: reading them tolerantly, and writing them whole. */
@NullMarked
package io.wildling.internal.io;

import org.jspecify.annotations.NullMarked;
