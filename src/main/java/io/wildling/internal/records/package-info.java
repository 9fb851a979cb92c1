/**
 * Records of a data set, whatever their format.
 *
 * <p>A {@link RecordSource} cuts a file into {@link RawRecord}s on one thread. Any thread may parse
 * one, which gives its texts and its label, or says that the row is bad. The source also makes
 * {@link RecordWriter}s, which write its records in the same format, with an {@link Edit}: added
 * columns, or other texts. All else in a record passes through untouched, and only the format knows
 * what that is.
 */
@NullMarked
package io.wildling.internal.records;

import org.jspecify.annotations.NullMarked;
