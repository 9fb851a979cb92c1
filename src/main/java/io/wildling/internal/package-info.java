/** Everything that is not API. Any release may change it. */
@NullMarked
package io.wildling.internal;

import org.jspecify.annotations.NullMarked;
