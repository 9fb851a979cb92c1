/**
 * Reads the files that users bring: compressed or archived, in any encoding, as lines or tables.
 */
@NullMarked
package io.wildling.internal.io;

import org.jspecify.annotations.NullMarked;
