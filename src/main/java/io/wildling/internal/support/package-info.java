/**
 * Small things that every part needs: error messages, sizes and counts in words, and the files
 * inside the jar.
 */
@NullMarked
package io.wildling.internal.support;

import org.jspecify.annotations.NullMarked;
