/**
 * Records in text files: rows of a table, lines of JSON, and plain lines. Each is kept as it was
 * written, and an edit is spliced into it, so no other value can change.
 */
@NullMarked
package io.wildling.internal.textfile;

import org.jspecify.annotations.NullMarked;
