/**
 * Where the records of a run go: into one stream or file, or into a folder.
 *
 * <p>In a folder each shard is written in the hidden {@code .wildling} and then moved into place. A
 * {@link Receipt} stays behind, by which a later run knows that the shard is done, what it held,
 * and with which options it was made.
 */
@NullMarked
package io.wildling.internal.output;

import org.jspecify.annotations.NullMarked;
