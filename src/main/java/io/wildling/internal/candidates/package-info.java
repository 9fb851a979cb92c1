/** Which languages may be answered, and where each one starts before any text is seen. */
@NullMarked
package io.wildling.internal.candidates;

import org.jspecify.annotations.NullMarked;
