/**
 * Parquet files, row by row, on Apache Parquet's encoders and without Hadoop.
 *
 * <p>Parquet stores a nested record as flat columns, one for each leaf of the schema. Two small
 * numbers beside each value, its repetition and definition levels, say where in the record it
 * stands. A {@code Row} keeps just that, and is never built into a tree. So any column, however
 * nested, is written back exactly as it was read.
 *
 * <p>Reading holds one page of each column, and writing one row group. The libraries are in the
 * command-line jar only, so the way in is {@link io.wildling.internal.parquet.Parquet}, which looks
 * for them first.
 */
@NullMarked
package io.wildling.internal.parquet;

import org.jspecify.annotations.NullMarked;
