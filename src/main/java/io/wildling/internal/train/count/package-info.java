/** The two counters that training can use. */
@NullMarked
package io.wildling.internal.train.count;

import org.jspecify.annotations.NullMarked;
