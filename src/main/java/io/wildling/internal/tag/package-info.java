/** Language tags, and which languages a tag selects. */
@NullMarked
package io.wildling.internal.tag;

import org.jspecify.annotations.NullMarked;
