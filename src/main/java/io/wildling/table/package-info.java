/** Const-tables: compact, immutable maps from strings. */
@NullMarked
package io.wildling.table;

import org.jspecify.annotations.NullMarked;
