/**
 * The parts of a const-table: a map whose keys are all known when it is built, and are not stored.
 *
 * <p>A key is hashed once, by {@link io.wildling.internal.hash.JenkinsHash}. A {@link
 * io.wildling.internal.hash.PerfectHash} turns that hash into a slot that no other key of the table
 * has, in 2.05 bytes a key, and the caller keeps its values in an array by slot. A stranger gets
 * some slot too, so a {@link io.wildling.internal.hash.KeyGuard} rejects it: an 8-bit fingerprint
 * lets one in 256 pass. {@link io.wildling.internal.hash.PackedTable} is those three in one array.
 *
 * <p>See Czech, Havas and Majewski, "An optimal algorithm for generating minimal perfect hash
 * functions" (1992).
 */
@NullMarked
package io.wildling.internal.hash;

import org.jspecify.annotations.NullMarked;
