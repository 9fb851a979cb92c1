/** The CSV model: what training writes and compiling reads. */
@NullMarked
package io.wildling.internal.model.csv;

import org.jspecify.annotations.NullMarked;
