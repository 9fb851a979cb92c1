/** The compiled tables and their file. */
@NullMarked
package io.wildling.internal.model;

import org.jspecify.annotations.NullMarked;
