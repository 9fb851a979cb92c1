/** The inputs of a run: which shards some paths stand for, and how each is opened and sampled. */
@NullMarked
package io.wildling.internal.dataset;

import org.jspecify.annotations.NullMarked;
