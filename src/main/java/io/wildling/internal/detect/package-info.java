/**
 * The way from a text to its answer. Start reading at {@link io.wildling.internal.detect.Pipeline},
 * which shows all of it on one screen.
 *
 * <p>The tokenizer cuts a text into chunks of about a thousand characters, so any length fits the
 * same buffers. A chunk is read as it stands, and again after repairs if it is unclear. Its prose
 * is cut into sentences, each sentence is scored and judged, and its verdict votes. The count of
 * the votes is the answer.
 *
 * <p>A pipeline owns all those buffers and serves one thread at a time. A {@link
 * io.wildling.internal.detect.Detector} is immutable: it holds a model, a caller's options and a
 * pool of pipelines, and lends one to each call. So a call normally allocates nothing but its
 * answer.
 */
@NullMarked
package io.wildling.internal.detect;

import org.jspecify.annotations.NullMarked;
