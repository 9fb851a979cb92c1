/**
 * Writes a file or a folder whole or not at all. The new version is made in a hidden folder beside
 * its target and renamed into place, so a failure or a kill leaves the old version as it was.
 */
@NullMarked
package io.wildling.internal.store;

import org.jspecify.annotations.NullMarked;
