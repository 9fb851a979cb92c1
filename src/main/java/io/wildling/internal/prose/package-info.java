/**
 * Tells a text's prose from the code around it. Source code is made of ordinary words, mostly
 * English ones, and would otherwise outvote the question that someone wrote above it.
 */
@NullMarked
package io.wildling.internal.prose;

import org.jspecify.annotations.NullMarked;
