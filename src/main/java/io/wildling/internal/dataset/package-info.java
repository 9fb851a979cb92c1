/**
 * A data set as files: which shards some paths stand for, how each is opened, and where its records
 * are written, whole or not at all.
 */
@NullMarked
package io.wildling.internal.dataset;

import org.jspecify.annotations.NullMarked;
